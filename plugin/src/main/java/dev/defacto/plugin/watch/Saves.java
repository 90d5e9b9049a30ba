package dev.defacto.plugin.watch;

import dev.defacto.plugin.build.Workspace;
import dev.defacto.plugin.tex.Document;
import dev.defacto.study.files.RelativePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/**
 * Waits for an input to be saved. It asks for the files' dates many times a second, which unlike Java's WatchService
 * is as quick on macOS as elsewhere, and works on network drives and in containers.
 */
public final class Saves {
    private static final long PAUSE_MILLIS = 30;

    /** Time for whatever deleted a page, such as 'mvn clean', to finish. */
    private static final long DELETING_MILLIS = 1000;

    private final Workspace workspace;
    private final KeptSources kept = new KeptSources();
    private Inputs inputs;

    /** The pages that were there at the last look. */
    private List<String> written = List.of();

    /** What TeX was last found to read, such as a picture in another folder. The building thread adds to it. */
    private final Map<Path, String> readByTex = new ConcurrentHashMap<>();

    /** Takes the inputs as they are now. Make it before the first build, so that no save during that is missed. */
    public Saves(Workspace workspace) {
        this.workspace = workspace;
        inputs = new Inputs(workspace, kept);
    }

    /** As they were listed after the last save. */
    public Inputs inputs() {
        return inputs;
    }

    /** Adds the files that only TeX could find. */
    public void alsoWatch(Document.Compiled pdf) {
        Path output = RelativePaths.real(workspace.output());
        pdf.inputs().stream()
                .filter(file -> !file.startsWith(output))
                .forEach(file -> readByTex.computeIfAbsent(file, Stamp::of));
    }

    /**
     * Returns once an input has been saved or a page deleted. A saved text waits while a build is estimating, since the
     * next one would only start the same estimates again.
     */
    public void await(BooleanSupplier estimating) throws InterruptedException {
        boolean savedSource = false;
        boolean savedText = false;
        while (!savedSource && (!savedText || estimating.getAsBoolean())) {
            Thread.sleep(PAUSE_MILLIS);
            Inputs before = inputs;
            boolean deleted = hasLostPage();
            boolean savedForTex = renew(readByTex);
            Map<Path, String> stamps = before.stamps();
            if (renew(stamps) || deleted || savedForTex) {
                // An editor may take several steps to save, so the inputs must look the same twice running.
                do {
                    Thread.sleep(deleted ? DELETING_MILLIS : PAUSE_MILLIS);
                } while (renew(stamps));
                inputs = new Inputs(workspace, kept);
                written = List.of();
                savedSource = deleted || !inputs.sources.equals(before.sources);
                savedText |= savedForTex || !inputs.texts.equals(before.texts);
            }
        }
    }

    /** Brings stamps up to date, and returns whether any was not. */
    private static boolean renew(Map<Path, String> stamps) {
        boolean changed = false;
        for (Map.Entry<Path, String> known : stamps.entrySet()) {
            String now = Stamp.of(known.getKey());
            changed |= !now.equals(known.setValue(now));
        }
        return changed;
    }

    private boolean hasLostPage() {
        List<String> before = written;
        written = inputs.pages().stream()
                .filter(page -> Files.exists(workspace.output().resolve(page)))
                .toList();
        return !written.containsAll(before);
    }
}
