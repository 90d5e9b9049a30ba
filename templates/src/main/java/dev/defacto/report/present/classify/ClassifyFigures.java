package dev.defacto.report.present.classify;

import static dev.defacto.report.present.classify.ClassifyWords.byRule;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.ClassifyResult.Segment;
import dev.defacto.classify.Verdict;
import dev.defacto.data.Series;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.Timeline;
import dev.defacto.spec.PlotSpec;
import dev.defacto.work.Lazy;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/** The timeline of {@code classify}, the share of each regime, and each rate under its regimes. */
final class ClassifyFigures {
    /** The least height of a chart in percent, so that a peg looks flat. */
    private static final double LEAST_RANGE = 10;

    private ClassifyFigures() {}

    private static List<Timeline.State<ClassifyResult>> states() {
        return Arrays.stream(Verdict.values())
                .map(verdict -> new Timeline.State<ClassifyResult>(
                        ClassifyWords.fill(verdict), result -> spans(result, verdict)))
                .toList();
    }

    static Exhibit timeline(Section<ClassifyResult> section) {
        String note = ClassifyWords.rule(section.first().settings()) + doubtNote(section);
        return Timeline.of(section, "timeline", "Exchange rate regimes over time" + byRule(section), states(), note)
                .inSummary();
    }

    private static List<Timeline.Span> spans(ClassifyResult result, Verdict verdict) {
        return result.segments().stream()
                .filter(segment -> segment.regime() == verdict || (segment.doubtful() && segment.runnerUp() == verdict))
                .map(segment -> new Timeline.Span(
                        segment.since().toEpochDay(), segment.to().toEpochDay(), share(segment, verdict)))
                .toList();
    }

    private static Timeline.Share share(Segment segment, Verdict verdict) {
        if (!segment.doubtful()) {
            return Timeline.Share.WHOLE;
        }
        return segment.regime() == verdict ? Timeline.Share.DOUBTFUL : Timeline.Share.RUNNER_UP;
    }

    private static String doubtNote(Section<ClassifyResult> section) {
        return section.any(result -> result.segments().stream().anyMatch(Segment::doubtful))
                ? " A split bar is a doubtful period: its upper part gives the verdict, and its lower part the runner-up."
                : "";
    }

    static Figure shares(Section<ClassifyResult> section) {
        NavigableMap<YearMonth, List<Verdict>> months = ClassifySeries.verdictsByMonth(section.results());
        List<String> regimes = ClassifyWords.verdicts(section.first()).stream()
                .map(ClassifyWords::name)
                .toList();
        Lazy<Chart> chart = new Lazy<>(() -> new Plot(PlotSpec.Kind.LINE, true, regimes)
                .overTime(
                        ChartTitle.NONE,
                        "Percent",
                        months.entrySet(),
                        month -> month.getKey().atDay(15),
                        (regime, month) -> 100
                                * ClassifySeries.share(
                                        month.getValue(), Verdict.valueOf(regime.toUpperCase(Locale.ROOT)))));
        IntSummaryStatistics counts =
                months.values().stream().mapToInt(List::size).summaryStatistics();
        String number =
                (counts.getMin() == counts.getMax() ? "" : "from " + counts.getMin() + " to ") + counts.getMax();
        Notes notes = section.notes(
                "Each month's shares are of the currencies with a verdict in it, which number " + number + ".");

        return Figure.grid(
                        "shares",
                        "Share of currencies in each regime" + byRule(section),
                        Lazy.list(List.of(chart)),
                        notes)
                .freeOfData();
    }

    static Figure rates(Section<ClassifyResult> section) {
        Notes notes = section.notes(
                        "The line chains the log change of the rate against each period's anchor, or for a float against the nearest currency. A rise is a depreciation. The strip under it gives the regime."
                                + doubtNote(section))
                .addIf(
                        section.any(result -> result.premium() != null),
                        "The premium is the log of the parallel rate over the official one. Where it stays above 10%, the rate is the parallel market's.");
        return section.figure("", "Each rate against its anchor" + byRule(section), ClassifyFigures::rate, notes);
    }

    private static Chart rate(ClassifyResult result, ChartTitle title) {
        Series path = result.path().map(level -> 100 * level);
        List<Segment> periods = result.segments();
        List<Layer> layers = new ArrayList<>(Timeline.strip(states(), result));
        layers.add(Layer.rules("", periods.stream().skip(1).map(Segment::since).toList()));
        // A day with no value breaks the line at each gap.
        IntStream gaps = IntStream.range(1, periods.size())
                .filter(s -> periods.get(s).since().isAfter(periods.get(s - 1).to()))
                .map(s -> (int) periods.get(s).since().toEpochDay() - 1);
        int[] drawn =
                IntStream.concat(Arrays.stream(path.days()), gaps).sorted().toArray();
        layers.add(Layer.curve("Rate", Colours.INK, Texture.Stroke.SOLID, Layer.days(drawn), path.on(drawn)));
        if (result.premium() != null) {
            Series premium = result.premium().path().map(share -> 100 * Math.log1p(share));
            layers.add(Layer.curve(
                    "Parallel premium",
                    Colours.RED,
                    Texture.Stroke.DASHED,
                    Layer.days(premium.days()),
                    premium.values()));
        }
        return new Chart(title, Chart.Axis.TIME, Chart.Axis.of("Percent").spanningAtLeast(LEAST_RANGE), layers);
    }
}
