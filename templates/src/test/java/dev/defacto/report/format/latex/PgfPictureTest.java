package dev.defacto.report.format.latex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.layout.FigureLayout;
import dev.defacto.report.render.FigureView;
import dev.defacto.report.render.Placement;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Style;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class PgfPictureTest {
    private static final Style STYLE = StudyParser.options("{}", Style.class);

    @Test
    void tenPanelsWithAnEventTakeOnePageAndThirtyKeepTheirLabels() {
        Chart chart = new Chart(
                ChartTitle.of("", "Country"),
                Chart.Axis.of(""),
                Chart.Axis.of(""),
                List.of(Layer.nth(0, "", new double[] {0, 100}, new double[] {0, 1}), Layer.event("Reform", 50)));
        IntFunction<FigureView> view = count -> FigureLayout.of(
                Figure.grid("", "", Collections.nCopies(count, chart), Notes.NONE),
                new Placement("", "", "", "", List.of()),
                STYLE,
                PgfPicture.PAINTER);
        assertThat(view.apply(10).pages()).hasSize(1);
        assertThat(view.apply(30).pages())
                .hasSizeGreaterThan(2)
                .allMatch(page -> page.charts().get(0).drawing().contains("Reform"));
    }
}
