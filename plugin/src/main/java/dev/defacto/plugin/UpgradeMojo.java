package dev.defacto.plugin;

import dev.defacto.plugin.project.Scaffold;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Brings an existing paper to this version of the plugin: its POM, the copy of the plugin that it carries, and its schema. */
@Mojo(name = "upgrade", requiresProject = false, aggregator = true, threadSafe = true)
public final class UpgradeMojo extends ProjectMojo {
    /** The folder of studies, whose schema is renewed. */
    @Parameter(property = "defacto.studies", defaultValue = "src/studies")
    private String studies;

    @Override
    void execute(Scaffold scaffold) throws IOException {
        scaffold.upgrade(scaffold.directory().resolve(studies));
    }
}
