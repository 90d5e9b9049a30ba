package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Series;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.RegimeFill;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The timeline of regimes, and the paper's Figure 2. */
final class RegimeFigures {

    private RegimeFigures() {}

    static String colour(Regime regime) {
        return fill(regime).colour();
    }

    private static RegimeFill fill(Regime regime) {
        return RegimeFill.of(RegimePresenter.name(regime));
    }

    private static List<Timeline.Kind<RegimeResult>> kinds(Function<RegimeResult.Segment, Regime> verdict) {
        return Arrays.stream(Regime.values())
                .map(regime -> new Timeline.Kind<RegimeResult>(
                        fill(regime), result -> spans(result, segment -> verdict.apply(segment) == regime)))
                .toList();
    }

    static Figure timeline(
            Section<RegimeResult> section,
            String suffix,
            String caption,
            Function<RegimeResult.Segment, Regime> verdict,
            String note) {
        return Timeline.of(section, suffix, caption, kinds(verdict), note);
    }

    /** One span for each run of periods that pass the test. A long gap in the data stays empty. */
    static List<Timeline.Span> spans(RegimeResult result, Predicate<RegimeResult.Segment> shown) {
        int[] days = result.deviation().days();
        int longestStep = Anomalies.longestUsualStep(days);
        List<Timeline.Span> spans = new ArrayList<>();
        int t = 0;
        for (RegimeResult.Segment segment : result.segments()) {
            int end = t + segment.observations();
            for (t = shown.test(segment) ? Math.max(1, t) : end; t < end; t++) {
                int first = days[t - 1];
                while (t < end && days[t] - days[t - 1] <= longestStep) {
                    t++;
                }
                if (days[t - 1] > first) {
                    boolean continues =
                            !spans.isEmpty() && spans.get(spans.size() - 1).last() == first;
                    spans.add(new Timeline.Span(
                            continues ? spans.remove(spans.size() - 1).first() : first, days[t - 1]));
                }
            }
            t = end;
        }
        return spans;
    }

    static Figure deviations(Section<RegimeResult> section) {
        return Figure.grid(
                "",
                "Deviation from the central parity, breaks and bands",
                section.charts(RegimeFigures::deviation),
                section.notes(
                        "The deviation is the running sum of the basket's residuals; a rise is an appreciation. The strip under it gives the verdict. A band is drawn around the deviation at the start of its period."));
    }

    private static Chart deviation(RegimeResult result, String title) {
        List<Layer> layers = new ArrayList<>(Timeline.strip(kinds(RegimeResult.Segment::verdict), result));
        layers.add(Layer.rules(
                "Break",
                result.segments().stream()
                        .limit(result.segments().size() - 1L)
                        .map(RegimeResult.Segment::to)
                        .toList()));
        layers.add(limit(result, -1));
        layers.add(limit(result, 1));
        layers.add(withGaps(result.deviation()));
        return new Chart(title, Chart.Axis.TIME, Chart.Axis.of("Percent"), layers);
    }

    /** No line crosses a long gap in the data. */
    private static Layer withGaps(Series deviation) {
        int[] days = deviation.days();
        int longestStep = Anomalies.longestUsualStep(days);
        int[] drawn = IntStream.range(0, days.length)
                .flatMap(t -> t > 0 && days[t] - days[t - 1] > longestStep
                        ? IntStream.of(days[t] - 1, days[t])
                        : IntStream.of(days[t]))
                .toArray();
        return new Layer.Curve(
                "Deviation",
                Layer.INK,
                Layer.Stroke.SOLID,
                Section.days(drawn),
                Section.times(100, deviation.on(drawn)));
    }

    private static Layer limit(RegimeResult result, int side) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (RegimeResult.Segment band :
                result.segments().stream().filter(RegimePresenter::isBand).toList()) {
            double level = 100 * (band.origin() + side * requireNonNull(band.band()));
            for (Timeline.Span span : spans(result, band::equals)) {
                if (span.last() - span.first() > 2) {
                    x.add(span.first() + 1.0).add(span.last() - 1.0).add((double) span.last());
                    y.add(level).add(level).add(Double.NaN);
                }
            }
        }
        return new Layer.Curve(
                "Band limits",
                Layer.RED,
                Layer.Stroke.SOLID,
                x.build().toArray(),
                y.build().toArray());
    }
}
