package dev.defacto.report.document;

import dev.defacto.study.OutputFolder;

/** One output format. A new one is registered in {@code Publication}. */
@FunctionalInterface
public interface Renderer {
    /** Adds the format's files, whose bytes may depend on the report alone. */
    void write(Report report, OutputFolder.Sink sink);
}
