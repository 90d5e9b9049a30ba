package dev.defacto.plugin.watch;

import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.tex.Document;
import dev.defacto.study.files.RelativePaths;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Waits for an input to be saved. It asks for the files' dates many times a second, which unlike Java's WatchService
 * is as quick on macOS as elsewhere, and works on network drives and in containers.
 */
public final class Saves {
    private static final long PAUSE_MILLIS = 30;

    private record Stamps(Map<Path, String> files, Map<Path, String> folders) {
        Stamps again() {
            return new Stamps(of(files.keySet()), of(folders.keySet()));
        }

        static Map<Path, String> of(Set<Path> paths) {
            return paths.stream().collect(Collectors.toMap(path -> path, Stamp::of));
        }
    }

    private final Workspace workspace;
    private Stamps seen;

    /** What TeX was last found to read, such as a picture in another folder. */
    private final Map<Path, String> readByTex = new HashMap<>();

    /** Takes the inputs as they are now. Make it before the first build, so that no save during that is missed. */
    public Saves(Workspace workspace) throws InterruptedException {
        this.workspace = workspace;
        seen = settled();
    }

    /** Adds the files that only TeX could find. */
    public void alsoWatch(Document.Compiled pdf) {
        Path output = RelativePaths.real(workspace.output());
        pdf.inputs().stream()
                .filter(file -> !file.startsWith(output))
                .forEach(file -> readByTex.computeIfAbsent(file, Stamp::of));
    }

    /** Returns once any input differs from what it was when this last returned. */
    public void await() throws InterruptedException {
        Map<Path, String> before = seen.files();
        while (seen.files().equals(before) && Stamps.of(readByTex.keySet()).equals(readByTex)) {
            Thread.sleep(PAUSE_MILLIS);
            if (!seen.again().equals(seen)) {
                seen = settled();
            }
        }
        readByTex.replaceAll((file, stamp) -> Stamp.of(file));
    }

    /** An editor may take several steps to save, so the inputs must look the same twice running. */
    private Stamps settled() throws InterruptedException {
        Stamps last = look();
        while (true) {
            Thread.sleep(PAUSE_MILLIS);
            Stamps now = look();
            if (now.equals(last)) {
                return now;
            }
            last = now;
        }
    }

    private Stamps look() {
        Inputs inputs = new Inputs(workspace);
        return new Stamps(Stamps.of(inputs.files), Stamps.of(inputs.folders));
    }
}
