package dev.defacto.plugin;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A TeX installation, run with shell escape off, a time limit and a fixed date. */
record Tex(String engine, Path program, Duration limit, Instant date) {
    static final List<String> ENGINES = List.of("auto", "pdflatex", "lualatex", "xelatex", "tectonic");

    /** latexmk hands names on to a shell, and TeX reads them as its own source. */
    private static final Pattern UNSAFE = Pattern.compile("[\"$%\\\\`#~&;|<>{}\\p{Cc}]");

    static Optional<Tex> find(String engine, String searchPath, Duration limit, Instant date) {
        if (engine.equals("auto")) {
            return find("pdflatex", searchPath, limit, date).or(() -> find("tectonic", searchPath, limit, date));
        }
        return which(engine, searchPath)
                .flatMap(found -> engine.equals("tectonic") ? Optional.of(found) : which("latexmk", searchPath))
                .map(program -> new Tex(engine, program, limit, date));
    }

    private static Optional<Path> which(String name, String searchPath) {
        return Arrays.stream(searchPath.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }

    static String jobName(Path source) {
        return String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /**
     * Compiles a document to {@code pdf} and returns warnings. A failure removes the old PDF, whose numbers may be stale.
     *
     * @param inputs a folder that TeX also searches
     */
    List<String> compile(Path source, Path inputs, Path cache, Path pdf) {
        Path folder = requireNonNull(source.getParent());
        Path work = cache.resolve(engine + "-" + date.getEpochSecond());
        Path transcript = work.resolve("transcript.txt");
        String job = jobName(source);
        try {
            Files.createDirectories(work);
            Files.deleteIfExists(pdf);

            String relativeWork = relative(folder, work);
            if (UNSAFE.matcher(source.getFileName() + relativeWork).find()) {
                throw new Refusal(
                        Location.of(source),
                        "TeX cannot take a file or output folder whose name has any of \" $ % \\ ` # ~ & ; | < > { }. Rename the manuscript or the study.");
            }
            ProcessBuilder builder = new ProcessBuilder(command("./" + source.getFileName(), relativeWork, inputs))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(transcript.toFile());
            builder.environment()
                    .putAll(Map.of(
                            "SOURCE_DATE_EPOCH",
                            String.valueOf(date.getEpochSecond()),
                            "FORCE_SOURCE_DATE",
                            "1",
                            "TZ",
                            "UTC",
                            "max_print_line",
                            "10000"));
            builder.environment()
                    .put(
                            "TEXINPUTS",
                            "." + File.pathSeparator + relative(folder, inputs) + File.pathSeparator
                                    + builder.environment().getOrDefault("TEXINPUTS", ""));
            OptionalInt exit = run(builder);
            if (exit.orElse(1) != 0 || !Files.exists(work.resolve(job + ".pdf"))) {
                // A half-written .aux, or latexmk's memory of the error, would fail the next run as well.
                Files.deleteIfExists(work.resolve(job + ".aux"));
                Files.deleteIfExists(work.resolve(job + ".fdb_latexmk"));
                throw exit.isEmpty()
                        ? new Refusal(
                                Location.of(source),
                                "TeX did not finish within the time limit of " + limit.toSeconds()
                                        + " s. Look for a macro that calls itself, or raise -Ddefacto.pdf.timeout.")
                        : new Refusal(List.of(TexLog.error(transcript, source)));
            }
            AtomicFiles.write(pdf, Files.readAllBytes(work.resolve(job + ".pdf")));
            return TexLog.warnings(work.resolve(job + ".log"));
        } catch (IOException e) {
            throw new Refusal(Location.of(source), "cannot run " + program + ": " + e);
        }
    }

    /** TeX never sees the project's own path, where a comma or a colon would split its search path. */
    private static String relative(Path from, Path to) throws IOException {
        // Real paths, since ".." from a linked folder does not lead back the way it came.
        return from.toRealPath().relativize(to.toRealPath()).toString().replace(File.separatorChar, '/');
    }

    private List<String> command(String source, String work, Path inputs) {
        if (engine.equals("tectonic")) {
            // Tectonic has shell escape off unless it is asked for.
            return List.of(program.toString(), "--keep-logs", "--outdir", work, "-Z", "search-path=" + inputs, source);
        }
        // A latexmkrc is a Perl program and could turn shell escape back on, hence -norc.
        return List.of(
                program.toString(),
                "-norc",
                engine.equals("pdflatex") ? "-pdf" : "-" + engine,
                "-no-shell-escape",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-file-line-error",
                "-outdir=" + work,
                source);
    }

    /** The exit code, or nothing if time ran out. */
    private OptionalInt run(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            return process.waitFor(limit.toSeconds(), TimeUnit.SECONDS)
                    ? OptionalInt.of(process.exitValue())
                    : OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
