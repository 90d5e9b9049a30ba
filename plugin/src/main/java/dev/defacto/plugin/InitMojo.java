package dev.defacto.plugin;

import dev.defacto.plugin.project.Scaffold;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes a working paper project: a POM, a study with its schema, a manuscript, a CI workflow and the plugin itself. It overwrites nothing. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends ProjectMojo {
    @Override
    void execute(Scaffold scaffold) throws IOException {
        scaffold.create();
        getLog().info("Now run 'mvn verify', and open target/defacto/study/report.html");
    }
}
