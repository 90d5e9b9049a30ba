package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Study;
import dev.defacto.spec.Warning;
import dev.defacto.study.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one analysis gives to a table that draws on several.
 *
 * @param <R> its method's result
 * @param heading what the table calls it
 * @param section the results that the table shows
 */
record Contribution<R extends Result>(
        String heading, Presenter<R> presenter, Section<R> section, Outcome.AnalysisResults analysis) {
    static <R extends Result> Contribution<R> of(
            String heading, Outcome.AnalysisResults analysis, Presenter<R> presenter, Study study) {
        Section<R> all = Section.of(List.of(analysis), presenter.resultType(), study);
        return new Contribution<>(
                heading,
                presenter,
                new Section<>(presenter.distinct(all.results()), all.labels(), all.sources()),
                analysis);
    }

    Contribution<R> with(Section<R> other) {
        return new Contribution<>(heading, presenter, other, analysis);
    }

    /** With just these results, which may be ones that it would not print itself. */
    Contribution<R> showing(List<Result> results, Labels labels) {
        return with(labels.countries(new Section<>(
                results.stream().map(presenter.resultType()::cast).toList(), section.labels(), section.sources())));
    }

    Optional<String> errors() {
        return ErrorNotes.kindOf(presenter, section);
    }

    /** Each warning of its results that concerns one of these exhibits, under the country's name. */
    Stream<Map.Entry<String, Warning>> warnings(Set<String> exhibits) {
        return TableNotes.warnings(section, section::label).stream()
                .filter(warning ->
                        !Collections.disjoint(warning.getValue().kind().exhibits(), exhibits));
    }
}
