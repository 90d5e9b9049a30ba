package dev.defacto.study;

import java.io.IOException;
import java.nio.file.Path;

/** Finds the local file of a Maven artifact. */
@FunctionalInterface
public interface Artifacts {
    /** For programs that run without Maven. */
    Artifacts NONE = coordinates -> {
        throw new IOException("artifacts can be resolved only inside Maven");
    };

    Path resolve(String coordinates) throws IOException;
}
