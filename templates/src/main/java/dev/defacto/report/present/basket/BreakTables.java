package dev.defacto.report.present.basket;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BreakOptions;
import dev.defacto.basket.RecentBreak;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Words;
import dev.defacto.stats.breaks.DoubleMax;
import dev.defacto.stats.breaks.SequentialTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The evidence on a basket's breaks: how many, when, and what changes. */
final class BreakTables {
    private BreakTables() {}

    /** A table that answers no question of the study's is not printed. */
    static List<Table> of(Section<BasketResult> section) {
        String selection = section.first().settings().selection();
        boolean allowed = !selection.equals("none");
        boolean given = selection.equals("dates");
        boolean changed = given || section.any(result -> !result.changes().isEmpty());
        return List.of(
                printedIf(allowed, tests(section)),
                printedIf(allowed && !given, dates(section)),
                printedIf(allowed && changed, changes(section)));
    }

    private static Table printedIf(boolean telling, Table table) {
        return table.at(telling ? Exhibit.Place.APPENDIX : Exhibit.Place.UNPRINTED);
    }

    private static Table tests(Section<BasketResult> section) {
        List<String> statistics = section.distinct(BreakTables::statistic);
        Notes notes = section.notes(
                        "Each column is the best partition with that many breaks. " + Words.list(statistics)
                                + (statistics.size() > 1 ? " test" : " tests")
                                + " it against one break more, and UDmax and WDmax test no break against any number (Bai and Perron 1998); a dash means that no test was made or fits.",
                        "In brackets are p-values from " + section.each(BreakTables::source) + ".",
                        "A period has at least "
                                + section.each(
                                        result -> Digits.count(result.settings().minSegment())) + " returns.")
                .addIf(
                        section.any(result -> result.recentBreak() != null),
                        "The last may be shorter: “Recent break” is the sup-F statistic of one more break within that many returns of the end, with a wild bootstrap's p-value.")
                .add("BIC and LWZ are shown less their smallest value.", BasketNotes.breaks(section));
        return new Table(
                "breaks", "Tests for breaks in the basket weights", section.panels(BreakTables::partitions), notes);
    }

    private static Table dates(Section<BasketResult> section) {
        record Dated(int number, LocalDate date, BasketResult.Interval interval) {}
        PanelBuilder<Dated> rows = new PanelBuilder<>();
        for (BasketResult result : section.results()) {
            rows.group();
            for (int b = 0; b < result.breakIntervals().size(); b++) {
                Dated dated = new Dated(
                        b + 1, result.breaks().get(b), result.breakIntervals().get(b));
                rows.item("", b == 0 ? section.label(result) : "", dated);
            }
        }
        Panel panel = rows.column("Break", row -> Cell.count(row.number()))
                .column("Date", row -> Cell.word(row.date()))
                .column("Earliest", row -> Cell.word(row.interval().from()))
                .column("Latest", row -> Cell.word(row.interval().to()))
                .keepBlankColumns()
                .itemsAsRows("Country")
                .orElse("", "No break was estimated");
        return new Table(
                "dates",
                "Break dates with 95% confidence intervals",
                panel,
                section.notes(
                        "A break date is the last date of the earlier period. The intervals follow Bai (1997), and let the regressors and errors differ across periods."));
    }

    private static Table changes(Section<BasketResult> section) {
        Section<BasketResult> broken = section.where(result -> !result.changes().isEmpty());
        Panel none = new Panel("", "", List.of(List.of("Change")), List.of()).orElse("", "There is no break");
        String tested = section.any(BasketRows::hasTestedChanges)
                ? ", with its p-value in brackets" + BasketNotes.smallSample(section) + "."
                : ". It has no p-value, and the changes have no stars, since the dates were chosen to make them large.";
        Notes notes = section.notes("Each column is a period less the one before it, which ends on the date shown.")
                .errors(BasketNotes.errors(section))
                .add(
                        "χ² is the Wald statistic for the hypothesis that no coefficient changes" + tested,
                        BasketNotes.breaks(section));
        List<Panel> panels = broken.isEmpty() ? List.of(none) : broken.panels(BasketRows::changes);
        return new Table("changes", "Changes in the basket weights at each break", panels, notes);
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

    /** A statistic and its p-value, in the column of so many breaks. */
    private static void addTest(
            PanelBuilder<Integer> panel, String key, String label, int breaks, double statistic, @Nullable Double p) {
        panel.row(key, label, m -> m == breaks ? Cell.number(statistic, 2) : Cell.BLANK);
        panel.row(key + "P", "p-value", m -> m == breaks ? Cell.bracketedP(p) : Cell.BLANK);
    }

    private static Panel partitions(BasketResult result) {
        List<BasketResult.Candidate> all = result.partitions();
        Function<Integer, Optional<SequentialTest>> test =
                m -> result.sequential().stream().skip(m).findFirst().filter(SequentialTest::testable);
        PanelBuilder<Integer> panel = new PanelBuilder<>(
                IntStream.range(0, all.size()).boxed().toList(), m -> List.of(Words.count(m, "break")));
        panel.row(
                "statistic",
                statistic(result),
                test.andThen(
                        made -> Cell.number(made.map(SequentialTest::statistic).orElse(null), 2)));
        panel.row(
                "p",
                "p-value",
                test.andThen(made -> Cell.bracketedP(made.map(SequentialTest::p).orElse(null))));
        DoubleMax several = result.doubleMax();
        if (several != null) {
            DoubleMax.Test ud = several.udMax();
            DoubleMax.Test wd = several.wdMax();
            addTest(panel, "udMax", "UDmax", 0, ud.statistic(), ud.p());
            addTest(panel, "wdMax", "WDmax", 0, wd.statistic(), wd.p());
        }
        RecentBreak recent = result.recentBreak();
        if (recent != null) {
            addTest(panel, "recent", "Recent break", recent.after(), recent.statistic(), recent.p());
        }
        double[] bic = all.stream().mapToDouble(BasketResult.Candidate::bic).toArray();
        double[] lwz = all.stream().mapToDouble(BasketResult.Candidate::lwz).toArray();
        IntPredicate chosen = m -> recent == null ? all.get(m).breaks().equals(result.breaks()) : m == recent.after();
        return panel.row(
                        "ssr", "SSR × 10,000", m -> Cell.number(1e4 * all.get(m).ssr(), 2))
                .row("bic", "BIC", m -> Cell.number(bic[m] - StatUtils.min(bic), 1))
                .row("lwz", "LWZ", m -> Cell.number(lwz[m] - StatUtils.min(lwz), 1))
                .row("chosen", "Chosen", m -> Cell.word(chosen.test(m) ? "yes" : ""))
                .itemsAsColumns();
    }
}
