package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.defacto.spec.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study can ask of a figure, as the three formats show it. */
class FigureOptionsTest {
    @TempDir
    Path folder;

    private Map<String, String> render(String figures) throws IOException {
        return new Sample(folder).render(Sample.START + """
                analyses:
                  fw:
                    method: basket
                    rolling: 60
                    breaks: {dates: [2001-05-30]}
                    presentation:
                      figures:
                """ + figures.indent(8));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map((MatchResult match) -> match.group(1))
                .toList();
    }

    private static List<JsonNode> charts(String html) throws IOException {
        List<JsonNode> charts = new ArrayList<>();
        for (String json : found("<script type=\"application/json\">(.*?)</script>", html)) {
            charts.add(new ObjectMapper().readTree(json));
        }
        return charts;
    }

    @Test
    void aLineIsChosenByItsCodeOrName() throws IOException {
        Map<String, String> files = render("rolling: {lines: [eur]}\nmain: {lines: [US dollar]}");
        assertThat(charts(files.get("figures/fw-rolling.html"))).hasSize(1);
        for (String format : List.of("tex", "html", "svg")) {
            assertThat(files.get("figures/fw-rolling." + format))
                    .contains("moving window: Euro", "95")
                    .doesNotContain("US dollar");
            assertThat(files.get("figures/fw." + format))
                    .contains("US dollar", "Break")
                    .doesNotContain("Euro");
        }
    }

    @Test
    void nothingIsDrawnBeyondTheAxes() throws IOException {
        Map<String, String> files =
                render("rolling: {lines: [USD], from: 2001-05, to: 2001-08, y: {min: 0.6, max: 0.9}}");
        JsonNode chart = charts(files.get("figures/fw-rolling.html")).get(0);
        assertThat(chart.at("/y/range").toString()).isEqualTo("[0.6,0.9]");
        assertThat(chart.at("/x/range/0").asLong())
                .isEqualTo(LocalDate.of(2001, 5, 1).toEpochDay());
        assertThat(chart.at("/x/range/1").asLong())
                .isEqualTo(LocalDate.of(2001, 8, 31).toEpochDay());
        String tex = files.get("figures/fw-rolling.tex");
        assertThat(tex).contains("cut off", "{0.0000}{0.6}", "{1.0000}{0.9}");
        // The chart is 130 points high, which is 129.51 of PDF's.
        DoubleSummaryStatistics heights = found("\\d (-?[\\d.]+) [ml] ", tex).stream()
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
        assertThat(heights.getMin()).isZero();
        assertThat(heights.getMax()).isEqualTo(129.51);
    }

    @Test
    void panelsShareScalesSizeAndColumns() throws IOException {
        List<JsonNode> own = charts(render("rolling: {}").get("figures/fw-rolling.html"));
        Map<String, String> files = render("rolling: {sharedScales: true, columns: 2, width: 12, height: 5}");
        List<JsonNode> shared = charts(files.get("figures/fw-rolling.html"));
        assertThat(own.get(0).at("/y/range")).isNotEqualTo(own.get(1).at("/y/range"));
        assertThat(shared.get(0).at("/y/range")).isEqualTo(shared.get(1).at("/y/range"));
        List<String> size = found("=\"(\\d+)pt\"", files.get("figures/fw-rolling.svg"));
        assertThat(Double.parseDouble(size.get(0))).isCloseTo(12 / 2.54 * 72.27, within(1.0));
        assertThat(Double.parseDouble(size.get(1))).isCloseTo(5 / 2.54 * 72.27, within(2.0));
        assertThat(files.get("figures/fw-rolling.tex")).contains("341.4pt", "{0.49\\linewidth}");
        assertThat(files.get("figures/fw-rolling.html")).contains("columns-2", "--size:77%");
    }

    @Test
    void aGreyFigureHasNoColourAndItsEventIsText() throws IOException {
        Map<String, String> files = render("main: {palette: grey, events: [{date: 2001-06-01, label: '<b> & 5%'}]}");
        assertThat(found("\"#(\\w{6})\"", files.get("figures/fw.svg")))
                .isNotEmpty()
                .allMatch(colour -> colour.matches("(..)\\1\\1"));
        assertThat(found("\"colour\":\"#(\\w{6})\"", files.get("figures/fw.html")))
                .isNotEmpty()
                .allMatch(colour -> colour.matches("(..)\\1\\1"));
        assertThat(found("red,(\\d+;green,\\d+;blue,\\d+)", files.get("figures/fw.tex")))
                .isNotEmpty()
                .allMatch(rgb -> rgb.matches("(\\d+);green,\\1;blue,\\1"));
        assertThat(files.get("figures/fw.svg")).contains(">&lt;b&gt; &amp; 5%<");
        assertThat(files.get("figures/fw.tex")).contains("\\& 5\\%");
        assertThat(charts(files.get("figures/fw.html")).get(0).findValuesAsText("name"))
                .contains("<b> & 5%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lines: [UDS]                       | Did you mean 'USD'?
            lines: []                          | 'lines' is empty
            palette: gray                      | Did you mean 'grey'?
            sharedScale: true                  | Did you mean 'sharedScales'?
            from: 2005                         | runs from 2001-01-02 to 2001-10-27
            from: 2005, to: 2004               | 'to' must be after 'from'
            x: {min: 0}                        | Use 'from' and 'to'
            y: {min: 5}                        | nothing is left to draw
            y: {min: 1, max: 1}                | 'max' must be above 'min'
            width: 8, columns: 4               | at least 10 cm
            events: [{date: 1999, label: War}] | the event is outside the figure
            events: [{label: War}]             | needs either a 'date'
            events: [{at: 3}]                  | needs a 'date'
            """)
    void aBadOptionIsAnErrorAtItsLine(String option, String message) {
        assertThatThrownBy(() -> render("main: {" + option + "}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("study.yaml:12")
                .hasMessageContaining(message);
    }
}
