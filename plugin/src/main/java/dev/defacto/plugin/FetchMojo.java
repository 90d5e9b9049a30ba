package dev.defacto.plugin;

import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.fetch.Downloader;
import dev.defacto.plugin.fetch.Transfer;
import java.time.Duration;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Downloads each source that has a url or a download to its file. No other goal opens a URL of its own. */
@Mojo(name = "fetch", requiresProject = false, threadSafe = true)
public final class FetchMojo extends StudyMojo {
    /** The seconds that one download may take. */
    @Parameter(property = "defacto.fetch.timeout", defaultValue = "300")
    private int timeout;

    @Override
    void execute(Workspace workspace) {
        MavenProxies proxies = new MavenProxies(session.getRepositorySession());
        Transfer transfer = new Transfer(proxies::addTo, Duration.ofSeconds(timeout), workspace.progress());
        Downloader downloader = new Downloader(transfer, System::getenv, session.isOffline(), workspace.progress());
        workspace.forEachStudy(file -> {
            file.problems().refuseIfAny();
            downloader.fetch(file);
            return file;
        });
    }
}
