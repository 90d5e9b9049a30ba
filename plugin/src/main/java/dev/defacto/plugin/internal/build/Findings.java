package dev.defacto.plugin.internal.build;

import dev.defacto.data.Source;
import dev.defacto.report.internal.WarningSummary;
import dev.defacto.spec.Words;
import dev.defacto.spec.internal.Warnings;
import dev.defacto.study.Outcome;
import dev.defacto.study.Plan;
import dev.defacto.study.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is kept of an estimation for the report and the log. */
final class Findings {
    private Findings() {}

    static Work.Layout of(Outcome outcome) {
        return new Work.Layout(withoutData(outcome), warnings(outcome));
    }

    private static Outcome withoutData(Outcome outcome) {
        List<Outcome.AnalysisResults> analyses = outcome.analyses().stream()
                .map(analysis -> {
                    Plan.Step step = analysis.step();
                    return new Outcome.AnalysisResults(
                            new Plan.Step(step.id(), step.analysis(), step.method(), step.countries(), List.of()),
                            analysis.results(),
                            analysis.warnings());
                })
                .toList();
        List<Plan.Loaded> sources = outcome.plan().sources().stream()
                .map(loaded -> new Plan.Loaded(
                        new Source(loaded.source().id(), loaded.source().format(), List.of(), List.of(), List.of()),
                        loaded.sha256()))
                .toList();
        return new Outcome(
                new Plan(
                        outcome.plan().file(),
                        sources,
                        analyses.stream().map(Outcome.AnalysisResults::step).toList()),
                analyses,
                outcome.estimated(),
                outcome.reused());
    }

    private static List<String> warnings(Outcome outcome) {
        List<String> warnings = new ArrayList<>();
        for (Plan.Loaded loaded : outcome.plan().sources()) {
            List<String> faulty = loaded.source().columns().stream()
                    .filter(column -> column.fault() != null)
                    .map(column -> Words.quote(column.name()))
                    .toList();
            loaded.source()
                    .doubts()
                    .forEach(doubt -> warnings.add("Source '" + loaded.source().id() + "': " + doubt));
            if (!faulty.isEmpty()) {
                warnings.add("Source '" + loaded.source().id() + "' has faults in series that the study does not use: "
                        + Words.list(faulty) + ". The validate goal lists them.");
            }
        }
        outcome.analyses()
                .forEach(analysis -> analysis.warnings()
                        .forEach(warning -> warnings.add(analysis.step().id() + ": " + warning)));
        warnings.addAll(WarningSummary.grouped(outcome.analyses().stream()
                .flatMap(analysis -> analysis.results().stream()
                        .flatMap(result -> Warnings.in(result.warnings()).stream()
                                .map(warning -> Map.entry(
                                        Runner.name(analysis.step().id(), result.currency(), result.numeraire()),
                                        warning))))
                .toList()));
        return warnings;
    }
}
