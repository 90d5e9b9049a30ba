package dev.defacto.report.compose;

import static dev.defacto.report.exhibit.Layer.Coordinate.FROM;
import static dev.defacto.report.exhibit.Layer.Coordinate.TO;
import static dev.defacto.report.exhibit.Layer.Coordinate.X;
import static dev.defacto.report.exhibit.Layer.Coordinate.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.present.Section;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.StudyParser;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures of series such as a script may write. */
class SeriesFigureTest {
    /** Takes the rows between semicolons. */
    private static Figure draw(String rows, String keys) {
        List<String> lines = List.of(rows.split("; ", -1));
        Csv csv = new Csv(List.of(lines.get(0).split(",", -1)));
        lines.stream().skip(1).forEach(line -> csv.row(List.of(line.split(",", -1))));
        FigureSpec spec = StudyParser.options("{series: s, " + keys + "}", FigureSpec.class);
        Section<Result> none = new Section<>(List.of(), Map.of(), Map.of(), List.of());
        return new SeriesFigure(spec, new SeriesRows("s", csv::writeTo), none).draw(440);
    }

    private static List<Layer> layers(Figure figure, Layer.Kind kind) {
        return figure.charts().get(0).layers().stream()
                .filter(layer -> layer.kind() == kind && !layer.isEmpty())
                .toList();
    }

    private static double day(String date) {
        return (double) LocalDate.parse(date).toEpochDay();
    }

    @Test
    void eachGroupIsALineInTheOrderOfItsPlaces() {
        Figure figure = draw(
                "currency,t,netWeight,anchor; SGD,2,-0.5,USD; KRW,1,3,USD; SGD,1,2,USD; KRW,2,4,USD; KRW,2,9,EUR",
                "where: {anchor: usd, currency: [Korea, SGD]}, plot: {x: t, y: netWeight, by: currency}, labels: {SGD: Lion, t: Horizon}");
        assertThat(layers(figure, Layer.Kind.LINE))
                .extracting(line -> line.name() + Arrays.toString(line.get(X)) + Arrays.toString(line.get(Y)))
                .containsExactly("South Korea (KRW)[1.0, 2.0][3.0, 4.0]", "Lion[1.0, 2.0][2.0, -0.5]");
        assertThat(figure.caption()).isEqualTo("Net weight, by Horizon and currency: US dollar");
    }

    @ParameterizedTest
    @CsvSource({
        "year,2019,2019-01-01",
        "year,2019.0,2019-01-01",
        "m,2019-06,2019-06-01",
        "m,2019m6,2019-06-01",
        "q,2019Q3,2019-07-01",
        "d,2019-06-03,2019-06-03",
        "d,2019-06-03 00:00:00,2019-06-03"
    })
    void aDateStandsAtItsStart(String column, String cell, String start) {
        Figure figure = draw(column + ",v; " + cell + ",1; NA,2", "plot: {x: " + column + ", y: v}");
        assertThat(figure.charts().get(0).x().dates()).isTrue();
        assertThat(layers(figure, Layer.Kind.LINE).get(0).get(X)).containsExactly(day(start));
    }

    @Test
    void noLineCrossesMissingValuesOrDatesAndALoneValueIsADot() {
        Figure figure = draw(
                "d,v; 2020-01-01,1; 2020-01-02,2; 2020-01-03,NA; 2020-01-04,4; 2021-01-01,5; 2021-01-02,6",
                "plot: {x: d, y: v}");
        List<Layer> curves = layers(figure, Layer.Kind.LINE);
        assertThat(Arrays.toString(curves.get(0).get(Y))).isEqualTo("[1.0, 2.0, NaN, 4.0, NaN, 5.0, 6.0]");
        assertThat(curves.get(1).isPoints()).isTrue();
        assertThat(curves.get(1).get(Y)).containsExactly(4);
    }

    @Test
    void aLineKeepsItsLooksInEveryPanelAndTakesItsBandAlong() {
        String rows = "p,g,t,v,l,h; one,a,1,1,0,2; one,b,1,2,1,3; two,b,1,3,2,4; two,c,1,3,2,4";
        Figure figure = draw(rows, "plot: {x: t, y: v, by: g, panels: p, band: [l, h]}, lines: [B, c]");
        assertThat(figure.charts()).extracting(Chart::title).containsExactly("One", "Two");
        assertThat(figure.charts().stream()
                        .flatMap(chart -> chart.layers().stream())
                        .filter(layer -> layer.isFilled())
                        .map(layer -> layer.name()
                                + layer.colour()
                                + layer.ys().boxed().toList()))
                .containsExactly("B0072B2[1.0, 3.0]", "B0072B2[2.0, 4.0]", "CD55E00[2.0, 4.0]");
    }

    @Test
    void barsStandSideBySideOrPileUpFromZeroInTheRegimesOwnFills() {
        String rows = "decade,fixed,crawl,floating; 1990s,2,-1,3";
        List<Layer> abreast = layers(draw(rows, "plot: {x: decade, y: [fixed, crawl]}"), Layer.Kind.BOXES);
        assertThat(abreast.get(0).get(TO)[0]).isCloseTo(abreast.get(1).get(FROM)[0], within(1e-12));
        assertThat(abreast.get(1).texture()).isEqualTo(RegimeFill.CRAWL.hatch());
        assertThat(layers(draw(rows, "plot: {x: decade, y: [fixed, crawl, floating], stack: true}"), Layer.Kind.BOXES))
                .extracting(bars -> bars.ys().boxed().toList())
                .containsExactly(List.of(0.0, 2.0), List.of(0.0, -1.0), List.of(2.0, 5.0));
    }

    @Test
    void namesGoDownTheSideIfTheyAreYOrDoNotFit() {
        String rows = "term,v,l,h; first,1,0,3; second,2,1,4";
        Figure upright = draw(rows, "plot: {x: term, y: v, band: [l, h], kind: dots}");
        assertThat(layers(upright, Layer.Kind.MARKERS).get(0).coordinates().values())
                .extracting(values -> values[1])
                .containsExactly(1.0, 1.0, 1.0, 2.0, 1.0, 4.0);
        Figure turned = draw(rows, "plot: {x: v, y: term, band: [l, h], kind: dots}");
        assertThat(turned.charts().get(0).y().categories()).containsExactly("Second", "First");
        assertThat(layers(turned, Layer.Kind.MARKERS).get(0).coordinates().values())
                .extracting(values -> values[0])
                .containsExactly(1.0, 0.0, 3.0, 1.0, 1.0, 1.0);
        Figure crowded = draw(rows.replace("first", "long ".repeat(12)), "plot: {x: term, y: v}");
        assertThat(crowded.charts().get(0).y().categories()).hasSize(2);
    }

    @Test
    void linesThatALegendCouldNotTellApartAreDrawnAlikeAndSuchBarsRefused() {
        String rows = "g,t,v"
                + IntStream.range(0, 13).mapToObj(n -> "; g" + n + ",1,1").collect(Collectors.joining());
        Figure figure = draw(rows, "plot: {x: t, y: v, by: g}");
        assertThat(layers(figure, Layer.Kind.LINE)).extracting(Layer::name).containsOnly("");
        assertThat(figure.notes()).singleElement().asString().contains("All 13");
        assertThatThrownBy(() -> draw(rows, "plot: {x: t, y: v, by: g, kind: bar}"))
                .hasMessageContaining("13 colours, and the limit is 12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        plot: {x: t, y: weigth}                          | has no column 'weigth'. Did you mean 'weight'?
        plot: {x: t, y: weight}                          | They differ under 'anchor'
        plot: {x: t, y: typo, by: anchor}                | needs numbers under 'typo', which holds 'n/a'
        plot: {x: t, y: none, by: anchor}                | nothing to draw
        plot: {x: t, y: weight}, where: {anchor: JPY}    | none of the rows to draw has 'JPY' under 'anchor'
        plot: {x: t, y: weight}, countries: [KRW]        | has no column 'currency'
        plot: {x: t, y: weight}, lines: [USD]            | the plot has none
        plot: {x: t, y: weight}, labels: {wieght: W}     | 'wieght' is no column of the series
        plot: {x: t, y: weight, band: [t]}               | 'band' takes two columns
        plot: {x: t, y: [weight, t], by: anchor}         | can have no 'by'
        caption: None                                    | needs a 'plot'
        map: world                                       | just one of
        plot: {x: t, y: weight}, date: 2019              | 'date' is for a 'map'
        """)
    void aFaultNamesItsCause(String keys, String message) {
        assertThatThrownBy(() -> draw("anchor,t,weight,typo,none; USD,1,0.5,1.5,NA; EUR,1,0.4,n/a,", keys))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
