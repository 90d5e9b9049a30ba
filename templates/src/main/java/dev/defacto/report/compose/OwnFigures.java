package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Periods;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.TextWidth;
import dev.defacto.report.present.SampleNotes;
import dev.defacto.report.present.Section;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Study;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Builds an author's figures of series and maps, and gives all own figures their shape. */
final class OwnFigures {
    private static final Set<String> COUNTRY_COLUMNS = Set.of("currency", "country", "iso2", "iso3");

    private OwnFigures() {}

    /** The chapter that writes a figure's series, and the series' suffix there. */
    static Map.Entry<Chapter, String> seriesOf(FigureSpec spec, List<Chapter> chapters) {
        Map<String, Map.Entry<Chapter, String>> written = new TreeMap<>();
        chapters.forEach(chapter -> chapter.series()
                .keySet()
                .forEach(suffix -> written.put(Chapter.name(chapter.id(), suffix), Map.entry(chapter, suffix))));
        String name = requireNonNull(spec.series());
        return Optional.ofNullable(written.get(name))
                .orElseThrow(() -> new Refusal(
                        spec.origin().at("series"),
                        "the study writes no series " + Words.quote(name) + ". "
                                + Words.suggest(name, written.keySet())));
    }

    static Figure series(FigureSpec spec, OutputFolder.Content content, Section<Result> all, Style style) {
        SeriesRows rows = new SeriesRows(requireNonNull(spec.series()), content);
        double width = requireNonNullElse(spec.shape().width(), style.textWidth()) * TextWidth.POINTS_PER_CM;
        Figure figure = new SeriesFigure(spec, rows, all).draw(width);
        List<String> currencies = rows.values(rows.header().indexOf("currency"));
        Section<Result> drawn = all.where(result -> currencies.contains(result.currency()));
        Section<Result> shown = drawn.isEmpty() ? all : drawn;
        Notes notes = kept(spec, rows).map(span -> sample(shown, span)).orElseGet(shown::notes);
        return figure.with(notes.add(figure.remarks()));
    }

    /** The dates of the rows that {@code where} keeps. A choice of countries leaves each its whole sample. */
    private static Optional<Periods.Span> kept(FigureSpec spec, SeriesRows rows) {
        Set<String> chosen = spec.where().keySet();
        return COUNTRY_COLUMNS.containsAll(chosen)
                ? Optional.empty()
                : rows.span(Stream.concat(chosen.stream(), Stream.of("from", "to")));
    }

    /** The notes on the part of a sample that lies in a span, unless that is much the same as the whole. */
    private static Notes sample(Section<Result> section, Periods.Span span) {
        Section<Result> dated = section.where(result -> result.sample().hasDates());
        if (dated.isEmpty()) {
            return section.notes();
        }
        SampleInfo whole = SampleInfo.pooled(dated.distinct(Result::sample));
        LocalDate from = Collections.max(List.of(whole.from(), span.from()));
        LocalDate to = Collections.min(List.of(whole.to(), span.to()));
        if (from.isAfter(to)
                || (SampleNotes.areClose(List.of(from, whole.from()))
                        && SampleNotes.areClose(List.of(to, whole.to())))) {
            return section.notes();
        }
        String phrase = dated.each(result -> result.sample().frequency()) + " data "
                + SampleNotes.dates(List.of(from), List.of(to)) + SampleNotes.exclusions(dated);
        return Notes.NONE.endingWith(
                SampleNotes.of(section, phrase, (result, date) -> !date.isBefore(from) && !date.isAfter(to)));
    }

    static Figure map(FigureSpec spec, Outcome.AnalysisResults analysis, Study study) {
        Figure figure = MapFigure.of(spec, analysis, Section.of(List.of(analysis), study));
        Problems problems = new Problems();
        Figure chosen = LineChoice.apply(figure, spec.shape(), problems);
        problems.refuseIfAny();
        String name = analysis.step().id();
        String variant = study.parentOf(name)
                .map(parent -> ": " + name.substring(parent.length() + 1))
                .orElse("");
        return chosen.captioned(chosen.caption() + variant);
    }

    /** Takes the sources whose data can be had back from it. */
    static Composition shaped(String id, FigureSpec spec, Figure figure, List<String> bears) {
        Problems problems = new Problems();
        Figure shaped =
                FigureShaping.apply(spec.automaticNotes() ? figure : figure.with(Notes.NONE), spec.shape(), problems);
        problems.refuseIfAny();
        return Composition.alone(Chapter.Placed.of(id, shaped, spec.wording(), bears), shaped, null);
    }
}
