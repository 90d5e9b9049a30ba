package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.present.Section;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Study;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Builds an author's figures of series and maps, from the analyses' chapters. */
final class OwnFigures {
    private OwnFigures() {}

    /** The chapter that writes a figure's series, and the series' suffix there. */
    static Map.Entry<Chapter, String> seriesOf(FigureSpec spec, List<Chapter> chapters) {
        Map<String, Map.Entry<Chapter, String>> written = new TreeMap<>();
        chapters.forEach(chapter -> chapter.series()
                .keySet()
                .forEach(suffix -> written.put(chapter.seriesName(suffix), Map.entry(chapter, suffix))));
        String name = requireNonNull(spec.series());
        return Optional.ofNullable(written.get(name))
                .orElseThrow(() -> new Refusal(
                        spec.origin().at("series"),
                        "the study writes no series " + Words.quote(name) + ". "
                                + Words.suggest(name, written.keySet())));
    }

    static Composition series(
            String id, FigureSpec spec, OutputFolder.Content content, Section<Result> all, Style style) {
        SeriesRows rows = new SeriesRows(requireNonNull(spec.series()), content);
        double width = requireNonNullElse(spec.shape().width(), style.textWidth()) * TextWidth.POINTS_PER_CM;
        Figure figure = new SeriesFigure(spec, rows, all).draw(width);
        List<String> currencies = rows.values(rows.header().indexOf("currency"));
        Section<Result> drawn = all.where(result -> currencies.contains(result.currency()));
        Notes notes = (drawn.isEmpty() ? all : drawn).notes().add(figure.remarks());
        return shaped(id, spec, figure.with(notes));
    }

    static Composition map(String id, FigureSpec spec, Outcome.AnalysisResults analysis, Study study) {
        Figure figure = MapFigure.of(spec, analysis, Section.of(List.of(analysis), study));
        Problems problems = new Problems();
        Figure chosen = LineChoice.apply(figure, spec.shape(), problems);
        problems.refuseIfAny();
        String name = analysis.step().id();
        String variant = study.parentOf(name)
                .map(parent -> ": " + name.substring(parent.length() + 1))
                .orElse("");
        return shaped(id, spec, chosen.captioned(chosen.caption() + variant));
    }

    private static Composition shaped(String id, FigureSpec spec, Figure figure) {
        Problems problems = new Problems();
        Figure shaped = FigureShaping.apply(figure, spec, problems);
        problems.refuseIfAny();
        return Composition.alone(
                List.of(Placements.of(id, shaped, Optional.of(spec.wording()))),
                List.of(shaped),
                new Table("", "", List.of(), Notes.NONE));
    }
}
