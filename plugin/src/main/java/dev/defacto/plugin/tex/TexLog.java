package dev.defacto.plugin.tex;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Words;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks out of TeX's output what an author needs. */
final class TexLog {
    private static final Pattern LOCATED =
            Pattern.compile("(?m)^(?:error: )?((?:[A-Za-z]:)?[^:\\n()]+):(\\d{1,9}): +(.+)$");
    private static final Pattern UNLOCATED =
            Pattern.compile("(?m)^(?:! |error: )(.+)$|^(.*(?:I couldn't open|I was expecting|ERROR -).*)$");
    private static final Pattern CONTEXT = Pattern.compile("(?m)^l\\.\\d+ (.+)$");
    private static final Pattern MISSING_PROGRAM = Pattern.compile(
            "(?m)^(?:\\S*sh: (?:\\d+: |line \\d+: )?)(\\S+): (?:command )?not found|^'(\\S+)' is not recognized as");
    private static final Pattern OPTION_CLASH = Pattern.compile(
            "Option clash for package (xcolor|graphicx?|graphics|rotating|tikz|pgfplots|booktabs|dcolumn|array)");
    private static final Pattern MISSING_PACKAGE = Pattern.compile("File `\\S+\\.(sty|cls|ldf|def)' not found");
    private static final Pattern FDB_INPUT = Pattern.compile("(?m)^  \"([^\"]+)\" \\d");

    private static final Pattern SEARCH =
            Pattern.compile("(?m)^kdebug:kpse_find_file: searching for (.+) of type (?:tex|bib|bst|graphic/figure) ");

    private TexLog() {}

    static Problem error(Path transcript, Path source) throws IOException {
        String text = read(transcript);
        String more = " TeX's full output is in " + transcript;
        Matcher program = MISSING_PROGRAM.matcher(text);
        if (program.find()) {
            String name = requireNonNullElse(program.group(1), program.group(2));
            return new Problem(
                    Location.of(source),
                    "the manuscript needs the program " + Words.quote(name)
                            + ", which is not installed or not on the PATH. Install it with your TeX distribution"
                            + (name.equals("biber")
                                    ? " (on Debian or Ubuntu: apt-get install biber), or load biblatex with [backend=bibtex]."
                                    : ".")
                            + more);
        }
        Matcher located = LOCATED.matcher(text);
        Matcher unlocated = UNLOCATED.matcher(text);
        Optional<String> earlier = unlocated.find()
                ? Optional.of(requireNonNullElse(unlocated.group(1), unlocated.group(2)))
                : Optional.empty();
        if (!located.find()) {
            return new Problem(Location.of(source), "TeX failed: " + earlier.orElse("no PDF was written.") + more);
        }
        // A missing file is announced without a line; the "Emergency stop" after it has one.
        String cause = earlier.isPresent() && unlocated.start() < located.start() ? earlier.get() : located.group(3);
        Matcher context = CONTEXT.matcher(text);
        String near = context.find(located.end()) ? " Near: " + context.group(1).strip() + "." : "";
        File file = new File(located.group(1));
        Path path = file.isAbsolute() ? file.toPath() : source.resolveSibling(located.group(1));
        return new Problem(
                Location.of(path.normalize()).atLine(Integer.parseInt(located.group(2))),
                cause + near + fix(cause) + more);
    }

    private static String fix(String cause) {
        Matcher clash = OPTION_CLASH.matcher(cause);
        if (clash.find()) {
            return " Defacto's macros load " + clash.group(1)
                    + " too, so load it with your options before \\input{STUDY/defacto}.";
        }
        return MISSING_PACKAGE.matcher(cause).find()
                ? " Install it with your TeX distribution, or put it beside the manuscript."
                : "";
    }

    /** Empties the error stream: returns the names that TeX looked for, and adds all else to the transcript. */
    static Set<String> takeSearches(Path errors, Path transcript) throws IOException {
        String text = read(errors);
        Files.write(
                transcript,
                text.lines().filter(line -> !line.startsWith("kdebug:")).toList(),
                StandardOpenOption.APPEND);
        Files.delete(errors);
        return SEARCH.matcher(text)
                .results()
                .map(search -> search.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The files that TeX, and the programs that latexmk ran beside it, have read. */
    static List<String> recordedInputs(Path work, String job) throws IOException {
        return Stream.concat(
                        read(work.resolve(job + ".fls"))
                                .lines()
                                .filter(line -> line.startsWith("INPUT "))
                                .map(line -> line.substring("INPUT ".length())),
                        FDB_INPUT
                                .matcher(read(work.resolve(job + ".fdb_latexmk")))
                                .results()
                                .map(input -> input.group(1)))
                .distinct()
                .toList();
    }

    static List<String> warnings(Path log, boolean isReport) throws IOException {
        List<String> warnings = TexWarnings.in(read(log), isReport);
        warnings.replaceAll(warning -> warning + " See " + log);
        return warnings;
    }

    private static String read(Path file) throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }
}
