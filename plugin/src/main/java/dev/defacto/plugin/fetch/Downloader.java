package dev.defacto.plugin.fetch;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Checksums;
import dev.defacto.spec.Credentials;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.study.Progress;
import dev.defacto.study.StudyFile;
import dev.defacto.study.files.AtomicFiles;
import dev.defacto.study.sources.DataLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Downloads a study's sources and records them in the lock. A file on disk is replaced only by a whole download that passes its checks. */
public record Downloader(
        Transfer transfer, Function<String, @Nullable String> environment, boolean offline, Progress log) {
    /** Sources that share a file get it once. One that fails does not stop the others. */
    public void fetch(StudyFile study) {
        Problems problems = study.problems();
        Map<Path, Map<String, SourceSpec>> byFile = new LinkedHashMap<>();
        study.study().data().forEach((id, source) -> {
            if (source.url() != null) {
                byFile.computeIfAbsent(
                                study.resolve(
                                        requireNonNull(source.file()),
                                        source.origin().at("file")),
                                file -> new LinkedHashMap<>())
                        .put(id, source);
            }
        });
        if (byFile.isEmpty()) {
            log.info(study.name() + ": no source has a 'url' or 'download'.");
            return;
        }
        DataLock lock = DataLock.read(study, Files::readAllBytes);
        SeriesInUse used = new SeriesInUse(study.study());
        byFile.forEach((target, sources) -> {
            try {
                fetch(target, sources, used, lock);
            } catch (Refusal refusal) {
                problems.add(refusal);
            } catch (IOException e) {
                problems.add(Location.of(target), "cannot read the file: " + e);
            }
        });
        problems.refuseIfAny();
    }

    private void fetch(Path target, Map<String, SourceSpec> sources, SeriesInUse used, DataLock lock)
            throws IOException {
        SourceSpec source = sources.values().iterator().next();
        for (SourceSpec other : sources.values()) {
            if (!Objects.equals(other.url(), source.url())) {
                throw new Refusal(
                        other.origin().at("url"),
                        "another source downloads a different address to the same file. Give each its own 'file'.");
            }
        }
        if (!Credentials.writtenIn(source).isEmpty()) {
            log.warn(
                    source.origin().at("url")
                            + ": the study holds a key, which anyone with the study can read. Put it in an environment variable, and write ${env.NAME} in its place.");
        }
        String before = Files.isRegularFile(target) ? Checksums.sha256(target) : "";
        if (before.equalsIgnoreCase(source.sha256())) {
            log.info(target + " already has the stated checksum.");
        } else if (offline) {
            throw new Refusal(
                    source.origin().at("url"), "Maven is offline, so nothing can be downloaded. Run without -o.");
        } else {
            download(target, sources, new Request(source, environment), used);
        }
        String after = Checksums.sha256(target);
        Optional<DataLock.Entry> locked = lock.of(target);
        if (locked.isPresent()
                && !locked.get().sha256().equals(after)
                && !locked.get().sha256().equals(before)) {
            log.warn(target + " is not the file that was fetched on "
                    + locked.get().date() + ", so results may differ from those that were made with it. "
                    + DataLock.FILE_NAME + " now records the new one.");
        }
        String date = locked.filter(entry -> entry.sha256().equals(after))
                .map(DataLock.Entry::date)
                .orElseGet(() -> LocalDate.now(ZoneOffset.UTC).toString());
        lock.put(target, new DataLock.Entry(after, date, Credentials.masked(requireNonNull(source.url()))));
    }

    private void download(Path target, Map<String, SourceSpec> sources, Request request, SeriesInUse used)
            throws IOException {
        Location where = sources.values().iterator().next().origin().at("url");
        List<Runnable> notes = new ArrayList<>();
        // What a download changes is said only once it is in place.
        Progress later = new Progress() {
            @Override
            public void info(String message) {
                notes.add(() -> log.info(request.masked(message)));
            }

            @Override
            public void warn(String message) {
                notes.add(() -> log.warn(request.masked(message)));
            }
        };
        try {
            AtomicFiles.replace(target, temporary -> {
                boolean framed = Pages.download(transfer, request, temporary, where);
                if (request.maskIn(temporary)) {
                    later.warn("The answer repeated your key, which is masked in " + target + ".");
                }
                DownloadCheck check = new DownloadCheck(temporary, target, framed, used, later);
                for (Map.Entry<String, SourceSpec> source : sources.entrySet()) {
                    check.check(source.getKey(), source.getValue());
                }
            });
        } catch (Refusal refusal) {
            throw refusal.reworded(request::masked);
        }
        log.info("Fetched " + target + ", sha256 " + Checksums.sha256(target));
        notes.forEach(Runnable::run);
    }
}
