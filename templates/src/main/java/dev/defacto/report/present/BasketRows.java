package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketChange;
import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BreakOptions;
import dev.defacto.basket.ControlSpec;
import dev.defacto.basket.RestrictionTest;
import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a basket's tables: its coefficients, and what stands under them. */
final class BasketRows {
    /** The measure of fit that depends on the order of the anchors. */
    static final String R_SQUARED = "rSquared";

    static final String PLACEBO = "placebo";

    private BasketRows() {}

    static String placebo(BasketResult result) {
        return "Placebo for " + result.settings().orthogonalize();
    }

    /** A column for each period. */
    static Panel periods(BasketResult result) {
        List<BasketResult.Segment> segments = result.segments();
        PanelBuilder<BasketResult.Segment> panel =
                new PanelBuilder<>(segments, s -> BasketPresenter.period(segments.indexOf(s), s.from(), s.to()));
        coefficients(
                panel,
                result,
                BasketResult.Segment::weights,
                BasketResult.Segment::flexibility,
                BasketResult.Segment::controls,
                BasketResult.Segment::constant);
        panel.group();
        panel.row(PLACEBO, placebo(result), s -> Cell.estimate(s.placebo()));
        List<RestrictionTest> tests = segments.get(0).tests();
        IntStream.range(0, tests.size())
                .forEach(i -> panel.row(
                        tests.get(i).hypothesis(),
                        tests.get(i).hypothesis().replace(" - ", " − ") + ": "
                                + chiSquared(tests.get(i).df()),
                        s -> test(s.tests().get(i).statistic(), s.tests().get(i).p())));
        if (hasTestedChanges(result)) {
            panel.row(
                    "change",
                    "No change: " + chiSquared(result.changes().get(0).df()),
                    s -> segments.indexOf(s) == 0
                            ? Cell.BLANK
                            : test(result.changes().get(segments.indexOf(s) - 1)));
        }
        panel.group();
        panel.row("observations", "Observations", s -> new Cell.Count(s.observations()));
        boolean constrained = result.settings().sumToOne();
        panel.row("pooledRSquared", constrained ? "Pooled R²" : "R²", s -> Cell.number(s.pooledRSquared()));
        panel.row(R_SQUARED, constrained ? "R² net of one anchor" : "R²", s -> Cell.number(s.rSquared()));
        if (result.settings().variance() == BreakOptions.Variance.SEGMENT) {
            panel.row("residualSd", "Residual s.d. (%)", s -> Cell.percent(s.residualSd(), Cell.STUDY_DIGITS));
        }
        panel.row("exactPeg", "Exact peg", s -> Cell.word(s.exactPeg() ? "yes" : null));
        return panel.build("");
    }

    /** A column for each break, of which there must be one. */
    static Panel changes(BasketResult result) {
        List<BasketChange> changes = result.changes();
        PanelBuilder<BasketChange> panel = new PanelBuilder<>(
                changes,
                change -> List.of(
                        Words.format("(%d) − (%d)", changes.indexOf(change) + 2, changes.indexOf(change) + 1),
                        change.date().toString()));
        coefficients(
                panel,
                result,
                BasketChange::weights,
                BasketChange::flexibility,
                BasketChange::controls,
                BasketChange::constant);
        panel.group();
        panel.row("change", "No change: " + chiSquared(changes.get(0).df()), BasketRows::test);
        return panel.build("");
    }

    static boolean hasTestedChanges(BasketResult result) {
        return result.changes().stream().anyMatch(change -> change.p() != null);
    }

    private static <T> void coefficients(
            PanelBuilder<T> panel,
            BasketResult result,
            Function<T, Map<String, Estimate>> weights,
            Function<T, @Nullable Estimate> flexibility,
            Function<T, Map<String, Estimate>> controls,
            Function<T, Estimate> constant) {
        for (String anchor : result.segments().get(0).weights().keySet()) {
            panel.row(
                    anchor,
                    Currencies.name(anchor),
                    column -> Cell.estimate(weights.apply(column).get(anchor)));
        }
        panel.row("flexibility", "ΔEMP", column -> Cell.estimate(flexibility.apply(column)));
        result.settings().controls().forEach((name, transform) -> {
            // A comparison matches rows by key, and must not put two scales under one label.
            boolean elasticity = transform == ControlSpec.Transform.DLOG;
            panel.row(
                    elasticity ? name : name + "-" + transform.word(),
                    control(name, transform) + (elasticity ? "" : " (%)"),
                    column -> {
                        Estimate estimate =
                                requireNonNull(controls.apply(column).get(name));
                        return elasticity ? Cell.estimate(estimate) : Cell.percent(estimate);
                    });
        });
        panel.row("constant", "Constant (%)", column -> Cell.percent(constant.apply(column)));
    }

    static String control(String name, ControlSpec.Transform transform) {
        return switch (transform) {
            case LEVEL -> name;
            case DIFF -> "Δ " + name;
            case DLOG -> "Δ log " + name;
        };
    }

    private static String chiSquared(int degrees) {
        return "χ²(" + degrees + ")";
    }

    private static Cell test(BasketChange change) {
        return test(change.statistic(), change.p());
    }

    private static Cell test(@Nullable Double statistic, @Nullable Double p) {
        if (statistic == null) {
            return Cell.word("rejected");
        }
        return p == null ? Cell.number(statistic) : Cell.test(statistic, p);
    }
}
