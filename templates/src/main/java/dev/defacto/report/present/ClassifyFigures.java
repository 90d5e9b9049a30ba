package dev.defacto.report.present;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.data.Series;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.stats.Vectors;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/** The timeline of {@code classify}, the share of each regime, and each rate under its regimes. */
final class ClassifyFigures {
    /** The least height of a chart in percent, so that a peg looks flat. */
    private static final double LEAST_RANGE = 10;

    private ClassifyFigures() {}

    static String colour(Verdict verdict) {
        return fill(verdict).colour();
    }

    private static RegimeFill fill(Verdict verdict) {
        return RegimeFill.of(verdict.word());
    }

    private static List<Timeline.Kind<ClassifyResult>> kinds() {
        return Arrays.stream(Verdict.values())
                .map(verdict -> new Timeline.Kind<ClassifyResult>(fill(verdict), result -> spans(result, verdict)))
                .toList();
    }

    static Figure timeline(Section<ClassifyResult> section) {
        return Timeline.of(
                section,
                "timeline",
                "Exchange rate regimes over time" + ClassifyPresenter.byRule(section.results()),
                kinds(),
                ClassifyPresenter.ruleNote(section.results().get(0).settings()) + doubtNote(section));
    }

    private static List<Timeline.Span> spans(ClassifyResult result, Verdict verdict) {
        return result.segments().stream()
                .filter(segment -> segment.regime() == verdict || (segment.doubtful() && segment.runnerUp() == verdict))
                .map(segment -> new Timeline.Span(
                        segment.since().toEpochDay(), segment.to().toEpochDay(), share(segment, verdict)))
                .toList();
    }

    private static Timeline.Share share(ClassifyResult.Segment segment, Verdict verdict) {
        if (!segment.doubtful()) {
            return Timeline.Share.WHOLE;
        }
        return segment.regime() == verdict ? Timeline.Share.DOUBTFUL : Timeline.Share.RUNNER_UP;
    }

    private static String doubtNote(Section<ClassifyResult> section) {
        return section.results().stream()
                        .flatMap(result -> result.segments().stream())
                        .anyMatch(ClassifyResult.Segment::doubtful)
                ? " A split bar is a doubtful period: its upper part gives the verdict, and its lower part the runner-up."
                : "";
    }

    static Figure shares(Section<ClassifyResult> section) {
        NavigableMap<YearMonth, List<Verdict>> months = ClassifyPanels.verdictsByMonth(section.results());
        double[] x = months.keySet().stream()
                .mapToDouble(month -> (double) month.atDay(15).toEpochDay())
                .toArray();
        double[] low = new double[x.length];
        List<Layer> layers = new ArrayList<>();
        for (Verdict verdict : ClassifyPresenter.verdicts(section.results())) {
            double[] high = Vectors.plus(
                    low,
                    100,
                    months.values().stream()
                            .mapToDouble(all -> (double) Collections.frequency(all, verdict) / all.size())
                            .toArray());
            layers.add(fill(verdict).area(x, low, high));
            low = high;
        }
        IntSummaryStatistics counts =
                months.values().stream().mapToInt(List::size).summaryStatistics();
        return new Figure(
                "shares",
                "Share of currencies in each regime" + ClassifyPresenter.byRule(section.results()),
                List.of(new Chart("", Chart.Axis.TIME, Chart.Axis.of("Percent"), layers)),
                1,
                section.notes("Each month's shares are of the currencies with a verdict in it, which number "
                        + (counts.getMin() == counts.getMax()
                                ? counts.getMin() + "."
                                : "from " + counts.getMin() + " to " + counts.getMax() + ".")));
    }

    static Figure rates(Section<ClassifyResult> section) {
        return Figure.grid(
                "",
                "Each rate against its anchor" + ClassifyPresenter.byRule(section.results()),
                section.charts(ClassifyFigures::rate),
                section.notes(
                        "The line chains the log change of the rate against each period's anchor, or for a float against the nearest currency. A rise is a depreciation. The strip under it gives the regime."
                                + doubtNote(section)));
    }

    private static Chart rate(ClassifyResult result, String title) {
        Series path = result.path().map(level -> 100 * level);
        double[] changes = result.segments().stream()
                .skip(1)
                .mapToDouble(segment -> (double) segment.since().toEpochDay())
                .toArray();
        List<Layer> layers = new ArrayList<>(Timeline.strip(kinds(), result));
        layers.add(new Layer.Rules("", Layer.GREY, changes));
        // A day with no value breaks the line at each gap.
        IntStream gaps = IntStream.range(1, result.segments().size())
                .filter(s -> result.segments()
                        .get(s)
                        .since()
                        .isAfter(result.segments().get(s - 1).to()))
                .map(s -> (int) result.segments().get(s).since().toEpochDay() - 1);
        int[] drawn =
                IntStream.concat(Arrays.stream(path.days()), gaps).sorted().toArray();
        layers.add(new Layer.Curve("Rate", Layer.INK, Layer.Stroke.SOLID, Section.days(drawn), path.on(drawn)));
        return new Chart(title, Chart.Axis.TIME, Chart.Axis.of("Percent").spanningAtLeast(LEAST_RANGE), layers);
    }
}
