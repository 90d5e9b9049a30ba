package dev.defacto.plugin;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks out of TeX's output what an author needs. */
final class TexLog {
    private static final Pattern LOCATED =
            Pattern.compile("(?m)^(?:error: )?((?:[A-Za-z]:)?[^:\\n()]+):(\\d{1,9}): +(.+)$");
    private static final Pattern UNLOCATED =
            Pattern.compile("(?m)^(?:! |error: )(.+)$|^(.*(?:I couldn't open|I was expecting|ERROR -).*)$");
    private static final Pattern CONTEXT = Pattern.compile("(?m)^l\\.\\d+ (.+)$");
    private static final Pattern WIDE_TABLE =
            Pattern.compile("Overfull \\\\hbox \\([\\d.]+pt too wide\\) in alignment");

    private TexLog() {}

    static Problem error(Path transcript, Path source) throws IOException {
        String text = read(transcript);
        String more = " TeX's full output is in " + transcript;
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
                Location.of(path.normalize()).atLine(Integer.parseInt(located.group(2))), cause + near + more);
    }

    static List<String> warnings(Path log) throws IOException {
        String text = Files.exists(log) ? read(log) : "";
        List<String> warnings = new ArrayList<>();
        if (WIDE_TABLE.matcher(text).find()) {
            warnings.add(
                    "A table is wider than the text. Set 'presentation: {textWidth: CM}' in the study to the manuscript's width. See "
                            + log);
        }
        if (text.contains("Float too large")) {
            warnings.add(
                    "A table or figure is taller than the page. Set 'presentation: {textHeight: CM}' in the study to the manuscript's height. See "
                            + log);
        }
        if (text.contains("There were undefined references")) {
            warnings.add("The document has undefined references. See " + log);
        }
        return warnings;
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
