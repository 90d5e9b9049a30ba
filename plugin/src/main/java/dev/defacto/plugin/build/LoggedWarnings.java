package dev.defacto.plugin.build;

import dev.defacto.data.Source;
import dev.defacto.report.compose.WarningSummary;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.Plan;
import dev.defacto.study.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The warnings of a run, as the log has them. */
final class LoggedWarnings {
    private LoggedWarnings() {}

    static List<String> of(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        for (Plan.Loaded loaded : outcome.plan().sources()) {
            Source source = loaded.source();
            List<String> faulty = source.columns().stream()
                    .filter(column -> column.fault() != null)
                    .map(column -> Words.quote(column.name()))
                    .toList();
            source.doubts().forEach(doubt -> lines.add("Source '" + source.id() + "': " + doubt));
            if (!faulty.isEmpty()) {
                lines.add("Source '" + source.id() + "' has faults in series that the study does not use: "
                        + Words.list(faulty) + ". The validate goal lists them.");
            }
        }
        List<Map.Entry<String, Warning>> ofResults = new ArrayList<>();
        for (Outcome.AnalysisResults analysis : outcome.analyses()) {
            String id = analysis.step().id();
            analysis.warnings().forEach(warning -> lines.add(id + ": " + warning));
            analysis.results()
                    .forEach(result -> result.cautions()
                            .forEach(warning -> ofResults.add(
                                    Map.entry(Runner.name(id, result.currency(), result.numeraire()), warning))));
        }
        lines.addAll(WarningSummary.grouped(ofResults, Warning::text));
        return lines;
    }
}
