package dev.defacto.report.present;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BreakOptions;
import dev.defacto.basket.RecentBreak;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import dev.defacto.stats.breaks.DoubleMax;
import dev.defacto.stats.breaks.SequentialTest;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The evidence on a basket's breaks: how many, when, and what changes. */
final class BreakTables {
    private static final String TESTS = "breaks";
    private static final String DATES = "dates";
    private static final String CHANGES = "changes";
    static final Set<String> SUFFIXES = Set.of(TESTS, DATES, CHANGES);

    private BreakTables() {}

    /** The tables that answer no question of the study's. */
    static Set<String> needless(List<BasketResult> results) {
        return switch (results.get(0).settings().selection()) {
            case "none" -> SUFFIXES;
            case "dates" -> Set.of(DATES);
            default -> results.stream().allMatch(result -> result.changes().isEmpty()) ? Set.of(CHANGES) : Set.of();
        };
    }

    static List<Table> of(Section<BasketResult> section) {
        return List.of(tests(section), dates(section), changes(section));
    }

    private static Table tests(Section<BasketResult> section) {
        return new Table(
                TESTS,
                "Tests for breaks in the basket weights",
                section.panels(BreakTables::partitions),
                section.notes(
                        "Each column is the best partition with that many breaks. "
                                + Section.each(section.results(), BreakTables::statistic)
                                + (section.results().stream()
                                                        .map(BreakTables::statistic)
                                                        .distinct()
                                                        .count()
                                                > 1
                                        ? " test"
                                        : " tests")
                                + " it against one break more, and UDmax and WDmax test no break against any number (Bai and Perron 1998); a dash means that no test was made or fits.",
                        "In brackets are p-values from " + Section.each(section.results(), BreakTables::source) + ".",
                        "A period has at least "
                                + Section.each(
                                        section.results(),
                                        result -> Digits.count(result.settings().minSegment()))
                                + " returns."
                                + (section.results().stream().anyMatch(result -> result.recentBreak() != null)
                                        ? " The last may be shorter: “Recent break” is the sup-F statistic of one more break within that many returns of the end, with a wild bootstrap's p-value."
                                        : ""),
                        "BIC and LWZ are shown less their smallest value.",
                        BasketPresenter.breakNote(section.results())));
    }

    private static Table dates(Section<BasketResult> section) {
        List<Panel.Line> dates = section.results().stream()
                .flatMap(result -> IntStream.range(0, result.breakIntervals().size())
                        .mapToObj(b -> {
                            BasketResult.Interval interval =
                                    result.breakIntervals().get(b);
                            return new Panel.Line(
                                    "",
                                    b == 0 ? section.label(result) : "",
                                    List.of(
                                            new Cell.Count(b + 1),
                                            Cell.word(result.breaks().get(b)),
                                            Cell.word(interval.from()),
                                            Cell.word(interval.to())),
                                    b == 0);
                        }))
                .toList();
        List<Panel.Line> lines = dates.isEmpty()
                ? List.of(new Panel.Line("", "No break was estimated", Collections.nCopies(4, Cell.BLANK), false))
                : dates;
        return new Table(
                DATES,
                "Break dates with 95% confidence intervals",
                List.of(new Panel(
                        "",
                        "Country",
                        List.of(List.of("Break"), List.of("Date"), List.of("Earliest"), List.of("Latest")),
                        lines)),
                section.notes(
                        "A break date is the last date of the earlier period. The intervals follow Bai (1997), and let the regressors and errors differ across periods."));
    }

    private static Table changes(Section<BasketResult> section) {
        Section<BasketResult> broken = section.where(result -> !result.changes().isEmpty());
        return new Table(
                CHANGES,
                "Changes in the basket weights at each break",
                broken.results().isEmpty()
                        ? List.of(new Panel(
                                "",
                                "",
                                List.of(List.of("Change")),
                                List.of(new Panel.Line("", "There is no break", List.of(Cell.BLANK), false))))
                        : broken.panels(BasketRows::changes),
                section.notes(
                        "Each column is a period less the one before it, which ends on the date shown.",
                        BasketNotes.errors(section.results()),
                        "χ² is the Wald statistic for the hypothesis that no coefficient changes"
                                + (section.results().stream().anyMatch(BasketRows::hasTestedChanges)
                                        ? ", with its p-value in brackets" + BasketNotes.smallSample(section.results())
                                                + "."
                                        : ". It has no p-value, and the changes have no stars, since the dates were chosen to make them large."),
                        BasketPresenter.breakNote(section.results())));
    }

    private static String statistic(BasketResult result) {
        return "S" + result.settings().statistic().substring(1);
    }

    private static String source(BasketResult result) {
        BasketResult.Settings settings = result.settings();
        String limits = "the limit distributions";
        String draws = settings.variance() == BreakOptions.Variance.SEGMENT
                ? Words.count(settings.replicates(), "random permutation")
                : "a wild bootstrap with " + Words.count(settings.replicates(), "replicate");
        if (settings.doubleMaxTest() != BreakOptions.Test.BOOTSTRAP) {
            return limits;
        }
        if (!settings.statistic().equals("sup-Wald")) {
            return draws;
        }
        String several = "UDmax and WDmax are of "
                + (settings.variance() == BreakOptions.Variance.SEGMENT
                        ? "likelihood ratios"
                        : "classical F statistics");
        return settings.test() == BreakOptions.Test.BOOTSTRAP
                ? draws + " (in which " + several + ")"
                : "the limit distribution for sup-Wald, and otherwise " + draws + " (in which " + several + ")";
    }

    /** A test of no break against any number stands in the column of no break. */
    private static void addDoubleMax(PanelBuilder<Integer> panel, String key, String label, DoubleMax.Test test) {
        panel.row(key, label, m -> m == 0 ? Cell.number(test.statistic(), 2) : Cell.BLANK);
        panel.row(key + "P", "p-value", m -> m == 0 ? Cell.bracketedP(test.p()) : Cell.BLANK);
    }

    private static Panel partitions(BasketResult result) {
        List<BasketResult.Candidate> candidates = result.partitions();
        Function<Integer, Optional<SequentialTest>> test =
                m -> result.sequential().stream().skip(m).findFirst().filter(SequentialTest::testable);
        double bic = candidates.stream()
                .mapToDouble(BasketResult.Candidate::bic)
                .min()
                .orElseThrow();
        double lwz = candidates.stream()
                .mapToDouble(BasketResult.Candidate::lwz)
                .min()
                .orElseThrow();
        PanelBuilder<Integer> panel = new PanelBuilder<>(
                IntStream.range(0, candidates.size()).boxed().toList(), m -> List.of(Words.count(m, "break")));
        panel.row(
                "statistic",
                statistic(result),
                m -> Cell.number(test.apply(m).map(SequentialTest::statistic).orElse(null), 2));
        panel.row(
                "p",
                "p-value",
                m -> Cell.bracketedP(test.apply(m).map(SequentialTest::p).orElse(null)));
        DoubleMax several = result.doubleMax();
        if (several != null) {
            addDoubleMax(panel, "udMax", "UDmax", several.udMax());
            addDoubleMax(panel, "wdMax", "WDmax", several.wdMax());
        }
        RecentBreak recent = result.recentBreak();
        int chosen = recent == null ? -1 : recent.after();
        if (recent != null) {
            panel.row("recent", "Recent break", m -> m == chosen ? Cell.number(recent.statistic(), 2) : Cell.BLANK);
            panel.row("recentP", "p-value", m -> m == chosen ? Cell.bracketedP(recent.p()) : Cell.BLANK);
        }
        panel.row(
                "ssr", "SSR × 10,000", m -> Cell.number(1e4 * candidates.get(m).ssr(), 2));
        panel.row("bic", "BIC", m -> Cell.number(candidates.get(m).bic() - bic, 1));
        panel.row("lwz", "LWZ", m -> Cell.number(candidates.get(m).lwz() - lwz, 1));
        panel.row(
                "chosen",
                "Chosen",
                m -> Cell.word(
                        (recent == null ? candidates.get(m).breaks().equals(result.breaks()) : m == chosen)
                                ? "yes"
                                : ""));
        return panel.build("");
    }
}
