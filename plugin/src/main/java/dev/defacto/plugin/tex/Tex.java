package dev.defacto.plugin.tex;

import dev.defacto.plugin.system.Programs;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.files.RelativePaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** A TeX installation, run with shell escape off, a time limit and a fixed date. */
public record Tex(String engine, Path program, Duration limit, Instant date) {
    public static final List<String> ENGINES = List.of("auto", "pdflatex", "lualatex", "xelatex", "tectonic");

    /**
     * A caption is written to the .aux for a list of tables. Where there is such a list, latexmk sees its own file change,
     * so these lines need not cause a second pass.
     */
    private static final String CONTENTS_LINES_NEED_NO_RERUN = "$hash_calc_ignore_pattern{aux}=q(\\A.\\@writefile)";

    /** Has TeX Live name every file that it looks for, on the error stream. */
    private static final String LOG_SEARCHES = "32";

    /** latexmk hands names on to a shell, and TeX reads them as its own source. */
    private static final Pattern UNSAFE = Pattern.compile("[\"$%\\\\`#~&;|<>{}\\p{Cc}]");

    public static Optional<Tex> find(String engine, String searchPath, Duration limit, Instant date) {
        if (engine.equals("auto")) {
            return find("pdflatex", searchPath, limit, date).or(() -> find("tectonic", searchPath, limit, date));
        }
        return Programs.which(engine, searchPath)
                .flatMap(
                        found -> engine.equals("tectonic") ? Optional.of(found) : Programs.which("latexmk", searchPath))
                .map(program -> new Tex(engine, program, limit, date));
    }

    /** What tells this installation's output from another's. */
    String name() {
        return engine + "-" + date.getEpochSecond();
    }

    boolean recordsInputs() {
        return !engine.equals("tectonic");
    }

    /** Compiles a document in a folder, or refuses with TeX's error. Returns the names of the files that TeX looked for. */
    Set<String> run(Document document, Path work) throws IOException {
        Path source = document.source();
        Path transcript = work.resolve("transcript.txt");
        Path errors = work.resolve("errors.txt");
        String relativeWork = RelativePaths.from(document.folder(), work);
        if (UNSAFE.matcher(source.getFileName() + relativeWork).find()) {
            throw new Refusal(
                    Location.of(source),
                    "TeX cannot take a file or output folder whose name has any of \" $ % \\ ` # ~ & ; | < > { }. Rename the manuscript or the study, or set -Ddefacto.output to a folder on the manuscript's drive.");
        }
        ProcessBuilder builder = new ProcessBuilder(
                        command("./" + source.getFileName(), relativeWork, document.outputs()))
                .directory(document.folder().toFile())
                .redirectError(errors.toFile())
                .redirectOutput(transcript.toFile());
        Map<String, String> environment = builder.environment();
        environment.put("SOURCE_DATE_EPOCH", String.valueOf(date.getEpochSecond()));
        environment.put("FORCE_SOURCE_DATE", "1");
        environment.put("TZ", "UTC");
        environment.put("max_print_line", "10000");
        environment.put("KPATHSEA_DEBUG", LOG_SEARCHES);
        // The outputs come first, so that a copy of them beside the manuscript is passed over. Their path is relative,
        // since a comma or a colon in the project's own would split the search path.
        String outputs = RelativePaths.from(document.folder(), document.outputs());
        String inherited = environment.getOrDefault("TEXINPUTS", "");
        environment.put("TEXINPUTS", String.join(File.pathSeparator, outputs, ".", inherited));
        OptionalInt exit = Programs.run(builder, limit);
        Set<String> sought = TexLog.takeSearches(errors, transcript);
        if (exit.isEmpty()) {
            throw new Refusal(
                    Location.of(source),
                    "TeX did not finish within the time limit of " + limit.toSeconds()
                            + " s. Look for a macro that calls itself, or raise -Ddefacto.pdf.timeout.");
        }
        if (exit.getAsInt() != 0 || !Files.exists(work.resolve(document.job() + ".pdf"))) {
            throw new Refusal(List.of(TexLog.error(transcript, source)));
        }
        return sought;
    }

    private List<String> command(String source, String work, Path inputs) {
        if (engine.equals("tectonic")) {
            // Tectonic has shell escape off unless it is asked for.
            return List.of(program.toString(), "--keep-logs", "--outdir", work, "-Z", "search-path=" + inputs, source);
        }
        // A latexmkrc is a Perl program and could turn shell escape back on, hence -norc. It trusts a file of the same
        // date and size, hence -g.
        return List.of(
                program.toString(),
                "-norc",
                "-g",
                "-e",
                CONTENTS_LINES_NEED_NO_RERUN,
                engine.equals("pdflatex") ? "-pdf" : "-" + engine,
                "-no-shell-escape",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-file-line-error",
                "-outdir=" + work,
                source);
    }
}
