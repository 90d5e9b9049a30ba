package dev.defacto.plugin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.study.Runner;
import dev.defacto.study.StudyFile;
import java.nio.file.Path;
import java.util.List;

/** Fails a build in which monitoring raised an alarm. It reads the written results, so reused ones count too. */
final class Alarms {
    private Alarms() {}

    static void refuseIfAny(List<StudyFile> studies, Workspace workspace) {
        Problems problems = new Problems();
        boolean monitored = false;
        for (StudyFile study : studies) {
            for (var analysis : workspace.resultsOf(study).path("analyses").properties()) {
                for (JsonNode result : analysis.getValue().path("results")) {
                    monitored |= result.has("monitor");
                    if (result.path("monitor").has("alarm")) {
                        problems.add(
                                Location.of(study.path()),
                                message(analysis.getKey(), result, workspace.folderOf(study)));
                    }
                }
            }
        }
        if (!monitored) {
            problems.add(
                    Location.of(studies.get(0).path()),
                    "'failOnAlarm' is set, but no analysis has 'monitor', so no alarm could be raised. Add it to a basket, or leave the option out.");
        }
        problems.refuseIfAny();
    }

    private static String message(String analysis, JsonNode result, Path output) {
        return Runner.name(
                        analysis,
                        result.path("currency").asText(),
                        result.path("numeraire").asText())
                + " raised an alarm on " + result.path("monitor").path("alarm").asText() + ". See "
                + output.resolve("report.html")
                + ". To watch the new regime, start 'sample' after the change and monitor from a later date.";
    }
}
