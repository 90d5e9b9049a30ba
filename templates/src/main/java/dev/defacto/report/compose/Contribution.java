package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one analysis gives to a table that draws on several.
 *
 * @param heading what the table calls it
 * @param section the results that the table shows
 */
record Contribution(String heading, Section<Result> section, Outcome.AnalysisResults analysis) {
    static Contribution of(String heading, Outcome.AnalysisResults analysis, Study study) {
        Section<Result> all = Section.of(List.of(analysis), study);
        return new Contribution(heading, Presenters.of(analysis).distinct(all), analysis);
    }

    /** The results of them all. A country has the name that the first of them gives it. */
    static Section<Result> together(List<Contribution> parts) {
        Map<String, String> names = new HashMap<>();
        parts.forEach(part -> part.section.labels().forEach(names::putIfAbsent));
        List<Result> results =
                parts.stream().flatMap(part -> part.section.results().stream()).toList();
        return parts.get(0).section.named(names).with(results);
    }

    Contribution with(Section<Result> other) {
        return new Contribution(heading, other, analysis);
    }

    Presenter<Result> presenter() {
        return Presenters.of(analysis);
    }
}
