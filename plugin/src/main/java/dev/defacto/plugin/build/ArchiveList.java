package dev.defacto.plugin.build;

import dev.defacto.study.OutputFolder;
import dev.defacto.study.Progress;
import dev.defacto.study.cache.Cache;
import dev.defacto.study.files.RelativePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The archives that the bundle goal last wrote and the files behind them, so that any goal can tell when they are stale. */
public final class ArchiveList {
    private final Path output;
    private final Cache.Step<String> names;
    private final Cache.Step<String> inputs;

    public ArchiveList(Workspace workspace) {
        output = RelativePaths.real(workspace.output());
        Cache cache = new Cache(workspace.cacheFolder(".archives"), "", workspace.session().sums);
        names = cache.step(String.class, "names");
        inputs = cache.step(String.class, "inputs").in(output);
    }

    /** Also removes those of the last list that are not on this one. */
    public void replace(List<Path> archives, Collection<Path> madeFrom) {
        List<Path> written = archives.stream().map(RelativePaths::real).toList();
        listed().filter(old -> !written.contains(old)).forEach(OutputFolder::delete);
        names.keep(written.stream().map(zip -> RelativePaths.from(output, zip)).collect(Collectors.joining("\n")));
        madeFrom.forEach(inputs::expect);
        inputs.keep("unchanged");
    }

    /** Removes the listed archives and these. */
    public void discardWith(Path... others) {
        Stream.concat(listed(), Stream.of(others)).forEach(OutputFolder::delete);
    }

    void discardIfStale(Progress log) {
        if (inputs.find().isEmpty()) {
            listed().filter(Files::exists)
                    .forEach(zip -> log.info(zip.getFileName()
                            + " was out of date, and has been removed. 'mvn verify' makes it again."));
            discardWith();
        }
    }

    private Stream<Path> listed() {
        return names.find().orElse("").lines().map(name -> output.resolve(name).normalize());
    }
}
