package dev.defacto.plugin;

import dev.defacto.study.Artifacts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Resolves data artifacts as Maven resolves dependencies, so mirrors, credentials and offline mode apply. */
record MavenArtifacts(RepositorySystem resolver, RepositorySystemSession session, List<RemoteRepository> repositories)
        implements Artifacts {
    @Override
    public Path resolve(String coordinates) throws IOException {
        try {
            return resolver.resolveArtifact(
                            session, new ArtifactRequest(new DefaultArtifact(coordinates), repositories, null))
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException | IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
