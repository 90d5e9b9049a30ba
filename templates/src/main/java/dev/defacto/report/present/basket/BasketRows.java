package dev.defacto.report.present.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketChange;
import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketResult.Segment;
import dev.defacto.basket.BreakOptions;
import dev.defacto.basket.ControlSpec;
import dev.defacto.basket.RestrictionTest;
import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a basket's tables: its coefficients, and what stands under them. */
public final class BasketRows {
    private BasketRows() {}

    static String placebo(BasketResult result) {
        return "Placebo for " + result.settings().orthogonalize();
    }

    /** The heading of a period's column; the first has the index 0. */
    public static List<String> heading(int index, LocalDate from, LocalDate to) {
        return List.of("(" + (index + 1) + ")", from + "–", to.toString());
    }

    /** The first cells of a period's rows in a series. */
    static List<Object> names(BasketResult result, Segment period) {
        return List.of(result.currency(), result.numeraire(), period.from(), period.to());
    }

    /** A column for each period. */
    static Panel periods(BasketResult result) {
        List<Segment> segments = result.segments();
        PanelBuilder<Segment> panel = new PanelBuilder<>(segments, s -> heading(segments.indexOf(s), s.from(), s.to()));
        coefficients(panel, result, s -> new Terms(s.weights(), s.flexibility(), s.controls(), s.constant()));
        panel.group().row("placebo", placebo(result), s -> Cell.estimate(s.placebo()));
        List<RestrictionTest> tests = segments.get(0).tests();
        IntStream.range(0, tests.size()).forEach(i -> {
            String hypothesis = tests.get(i).hypothesis();
            String label = hypothesis.replace(" - ", " − ") + ": "
                    + chiSquared(tests.get(i).df());
            panel.row(
                    hypothesis,
                    label,
                    s -> test(s.tests().get(i).statistic(), s.tests().get(i).p()));
        });
        if (hasTestedChanges(result)) {
            List<BasketChange> changes = result.changes();
            panel.row(
                    "change",
                    "No change: " + chiSquared(changes.get(0).df()),
                    s -> segments.indexOf(s) == 0 ? Cell.BLANK : test(changes.get(segments.indexOf(s) - 1)));
        }
        boolean constrained = result.settings().sumToOne();
        panel.group()
                .row("observations", "Observations", s -> Cell.count(s.observations()))
                .row("pooledRSquared", constrained ? "Pooled R²" : "R²", s -> Cell.number(s.pooledRSquared()))
                // This measure of fit depends on the order of the anchors.
                .rowOnRequest("rSquared", constrained ? "R² net of one anchor" : "R²", s -> Cell.number(s.rSquared()));
        if (result.settings().variance() == BreakOptions.Variance.SEGMENT) {
            panel.row("residualSd", "Residual s.d. (%)", s -> Cell.percent(s.residualSd(), Cell.STUDY_DIGITS));
        }
        return panel.row("exactPeg", "Exact peg", s -> Cell.word(s.exactPeg() ? "yes" : null))
                .itemsAsColumns();
    }

    /** A column for each break, of which there must be one. */
    static Panel changes(BasketResult result) {
        PanelBuilder<BasketChange> panel = new PanelBuilder<>();
        List<BasketChange> changes = result.changes();
        for (int b = 0; b < changes.size(); b++) {
            BasketChange change = changes.get(b);
            panel.item(
                    List.of(
                            Words.format("(%d) − (%d)", b + 2, b + 1),
                            change.date().toString()),
                    change);
        }
        coefficients(panel, result, c -> new Terms(c.weights(), c.flexibility(), c.controls(), c.constant()));
        panel.group().row("change", "No change: " + chiSquared(changes.get(0).df()), BasketRows::test);
        return panel.itemsAsColumns();
    }

    static boolean hasTestedChanges(BasketResult result) {
        return result.changes().stream().anyMatch(change -> change.p() != null);
    }

    private record Terms(
            Map<String, Estimate> weights,
            @Nullable Estimate flexibility,
            Map<String, Estimate> controls,
            Estimate constant) {}

    private static <T> void coefficients(PanelBuilder<T> panel, BasketResult result, Function<T, Terms> terms) {
        for (String anchor : result.segments().get(0).weights().keySet()) {
            panel.row(anchor, Currencies.name(anchor), terms.andThen(t -> Cell.estimate(t.weights.get(anchor))));
        }
        panel.row("flexibility", "ΔEMP", terms.andThen(t -> Cell.estimate(t.flexibility)));
        result.settings().controls().forEach((name, transform) -> {
            Function<T, Estimate> estimate = terms.andThen(t -> requireNonNull(t.controls.get(name)));
            String label = control(name, transform);
            if (transform == ControlSpec.Transform.DLOG) {
                panel.row(name, label, estimate.andThen(Cell::estimate));
            } else {
                // A comparison matches rows by key, and must not put two scales under one label.
                panel.row(name + "-" + transform.word(), label + " (%)", estimate.andThen(Cell::percent));
            }
        });
        panel.row("constant", "Constant (%)", terms.andThen(t -> Cell.percent(t.constant)));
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
