package dev.defacto.report.present.regimes;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Series;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.regimes.RegimeResult.Segment;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The timeline of regimes, and the paper's Figure 2. */
final class RegimeFigures {
    private RegimeFigures() {}

    static RegimeFill fill(Regime regime) {
        return switch (regime) {
            case FIXED -> RegimeFill.FIXED;
            case BBC -> RegimeFill.BAND;
            case MANAGED -> RegimeFill.MANAGED;
            case FLOATING -> RegimeFill.FLOATING;
        };
    }

    static List<Timeline.State<RegimeResult>> states(Function<Segment, Regime> verdict) {
        return Arrays.stream(Regime.values())
                .map(regime -> new Timeline.State<RegimeResult>(
                        fill(regime), result -> spans(result, segment -> verdict.apply(segment) == regime)))
                .toList();
    }

    /** One span for each run of periods that pass the test. A long gap in the data stays empty. */
    static List<Timeline.Span> spans(RegimeResult result, Predicate<Segment> shown) {
        int[] days = result.deviation().days();
        int longestStep = Anomalies.longestUsualStep(days);
        List<Timeline.Span> spans = new ArrayList<>();
        int t = 0;
        for (Segment segment : result.segments()) {
            int end = t + segment.observations();
            for (t = shown.test(segment) ? Math.max(1, t) : end; t < end; t++) {
                int first = days[t - 1];
                while (t < end && days[t] - days[t - 1] <= longestStep) {
                    t++;
                }
                if (days[t - 1] > first) {
                    Timeline.extend(spans, first, days[t - 1]);
                }
            }
            t = end;
        }
        return spans;
    }

    static Figure deviations(Section<RegimeResult> section) {
        Notes notes = section.notes(
                "The deviation is the running sum of the basket's residuals; a rise is an appreciation. The strip under it gives the verdict. A band is drawn around the deviation at the start of its period.");
        return section.figure(
                "", "Deviation from the central parity, breaks and bands", RegimeFigures::deviation, notes);
    }

    private static Chart deviation(RegimeResult result, ChartTitle title) {
        List<LocalDate> ends = result.segments().stream().map(Segment::to).toList();
        List<Layer> layers = new ArrayList<>(Timeline.strip(states(Segment::verdict), result));
        layers.add(Layer.rules("Break", ends.subList(0, ends.size() - 1)));
        layers.addAll(List.of(limit(result, -1), limit(result, 1), withGaps(result.deviation())));
        return title.overTime("Percent", layers);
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
        return Layer.curve(
                "Deviation",
                Colours.INK,
                Texture.Stroke.SOLID,
                Layer.days(drawn),
                MathArrays.scale(100, deviation.on(drawn)));
    }

    private static Layer limit(RegimeResult result, int side) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Segment band :
                result.segments().stream().filter(RegimeTables::isBand).toList()) {
            double level = 100 * (band.origin() + side * requireNonNull(band.band()));
            for (Timeline.Span span : spans(result, band::equals)) {
                if (span.last() - span.first() > 2) {
                    x.add(span.first() + 1.0).add(span.last() - 1.0).add((double) span.last());
                    y.add(level).add(level).add(Double.NaN);
                }
            }
        }
        return Layer.curve(
                "Band limits",
                Colours.RED,
                Texture.Stroke.SOLID,
                x.build().toArray(),
                y.build().toArray());
    }
}
