package dev.defacto.report.layout;

import static dev.defacto.report.exhibit.Layer.Coordinate.FROM;
import static dev.defacto.report.exhibit.Layer.Coordinate.TO;
import static dev.defacto.report.exhibit.Layer.Coordinate.X;
import static dev.defacto.report.exhibit.Layer.Coordinate.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Cropping;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.layout.Shape.Point;
import dev.defacto.report.present.EstimatesFigure;
import dev.defacto.spec.RichText;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The geometry of figures, against closed forms. */
class DrawnShapesTest {
    private static final Style STYLE = StudyParser.options("{}", Style.class);

    @Test
    void hatchingCoversAConcavePolygonEvenly() {
        // A square of 200 less a triangular notch of 200 by 150.
        List<Point> notched =
                List.of(new Point(0, 0), new Point(200, 0), new Point(200, 200), new Point(100, 50), new Point(0, 200));
        for (Texture.Hatch hatch : List.of(Texture.Hatch.RISING, Texture.Hatch.FALLING, Texture.Hatch.LEVEL)) {
            double across = Hatching.lines(hatch, List.of(notched)).stream()
                    .mapToDouble(line -> line.get(1).x() - line.get(0).x())
                    .sum();
            // Lines that are 4 apart upwards each stand for a strip of 4 times their width.
            assertThat(4 * across).isCloseTo(25_000, within(500.0));
        }
    }

    @Test
    void aLineIsCutWhereItLeavesTheAxis() {
        Chart chart = new Chart(
                ChartTitle.NONE,
                Chart.Axis.of("").between(1.0, 19.0),
                Chart.Axis.of("").between(null, 5.0),
                List.of(Layer.nth(0, "", new double[] {0, 10, 20}, new double[] {0, 10, 0})));
        Layer cut = Cropping.up(Cropping.across(chart)).layers().get(0);
        assertThat(cut.get(X)).containsExactly(1, 5, 10, 15, 19);
        assertThat(Arrays.stream(cut.get(Y)).mapToObj(y -> Words.number(y))).containsExactly("1", "5", "NaN", "5", "1");
    }

    @Test
    void hatchingLeavesAHoleClear() {
        List<List<Point>> framed = List.of(
                Shape.rectangle(new Point(0, 0), new Point(100, 100)),
                Shape.rectangle(new Point(20, 20), new Point(80, 80)));
        assertThat(Hatching.lines(Texture.Hatch.LEVEL, framed).stream()
                        .mapToDouble(line -> 4 * (line.get(1).x() - line.get(0).x()))
                        .sum())
                .isCloseTo(100 * 100 - 60 * 60, within(1e-6));
    }

    @Test
    void ticksOfHugeNumbersHaveAPowerOfTen() {
        Scale scale = Scale.of(Chart.Axis.of(""), DoubleStream.of(0, 4e12).summaryStatistics(), 2, false);
        String unit = "×10" + RichText.with(RichText.Face.SUPERSCRIPT, "12");
        assertThat(scale.labels()).containsExactly("0", "2" + unit, "4" + unit);
    }

    @Test
    void anyTwoRegimesDifferInGrey() {
        int[] greys = Arrays.stream(RegimeFill.values())
                .mapToInt(fill -> Colours.lightness(fill.colour()))
                .sorted()
                .toArray();
        for (int i = 0; i < greys.length; i++) {
            assertThat((i + 1 < greys.length ? greys[i + 1] : 256) - greys[i]).isGreaterThanOrEqualTo(32);
        }
    }

    @Test
    void labelsOfCloseEventsDoNotOverprint() {
        Chart chart = new Chart(
                ChartTitle.NONE,
                Chart.Axis.of(""),
                Chart.Axis.of(""),
                List.of(
                        Layer.nth(0, "", new double[] {0, 100}, new double[] {0, 1}),
                        Layer.event("Far", 5),
                        Layer.event("The first of two", 50),
                        Layer.event("The second", 52)));
        Frame frame = Frames.of(Figure.grid("", "", List.of(chart), Notes.NONE), 400, STYLE, true)
                .get(0);
        Map<String, Double> heights = ChartLabel.ofEvents(frame).stream()
                .collect(Collectors.toMap(ChartLabel::text, label -> label.at().y()));
        assertThat(heights.get("Far")).isEqualTo(heights.get("The second")).isGreaterThan(frame.height());
        assertThat(heights.get("The first of two")).isEqualTo(heights.get("The second") + ChartLabel.LINE);
    }

    @Test
    void estimatesAreDrawnWithTheirIntervalsAndCountsAreLeftOut() {
        Panel panel = new Panel(
                "",
                "",
                List.of(List.of("Weight"), List.of("Returns")),
                List.of(
                        new Panel.Line(
                                "A", "A", List.of(Cell.estimate(new Estimate(0.5, 0.1, null)), Cell.count(400)), false),
                        new Panel.Line("B", "B", List.of(Cell.EMPTY, Cell.count(300)), false)));
        Chart chart = EstimatesFigure.of(new Table("", "", panel, Notes.NONE), all -> all)
                .charts()
                .get(0);
        assertThat(chart.y().categories()).containsExactly("B", "A");
        assertThat(chart.layers())
                .filteredOn(layer -> layer.kind() == Layer.Kind.MARKERS)
                .singleElement()
                .satisfies(layer -> {
                    assertThat(Stream.of(X, Y, FROM, TO)
                                    .mapToDouble(coordinate -> layer.get(coordinate)[0])
                                    .toArray())
                            .containsExactly(new double[] {0.5, 1, 0.304, 0.696}, within(1e-4));
                });
    }
}
