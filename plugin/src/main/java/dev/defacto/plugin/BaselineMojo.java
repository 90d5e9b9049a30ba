package dev.defacto.plugin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.plugin.build.Workspace;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.StudyFile;
import org.eclipse.aether.RepositorySystem;

/** What {@code check} and {@code accept} share. */
public abstract class BaselineMojo extends StudyMojo {

    BaselineMojo(RepositorySystem resolver) {
        super(resolver);
    }

    static JsonNode resultsOf(StudyFile file, Workspace workspace) {
        return ResultsJson.read(workspace.outputOf(file).root().resolve("results.json"));
    }
}
