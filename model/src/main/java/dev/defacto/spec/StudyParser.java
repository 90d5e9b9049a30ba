package dev.defacto.spec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads study files. */
public final class StudyParser {
    public static final int MAX_BYTES = 2 << 20;

    /** What other scripts, and UTF-8 with a stray byte, look like when read as Windows-1252. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7F]{3}|[ÃÂ][\\x80-\\xBF]|\\x{FFFD}");

    private final Map<String, Class<? extends Record>> methods;

    /** Takes the record of options for each method's name. */
    public StudyParser(Map<String, Class<? extends Record>> methods) {
        this.methods = methods;
    }

    /**
     * Reads as much of the study as makes sense and adds its faults to {@code problems}, so that the caller can go on
     * to check the data.
     *
     * @throws Refusal if too little is left to go on with
     */
    public Study read(Path file, Problems problems) {
        Location where = Location.of(file);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new Refusal(where, "cannot read the study: " + e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new Refusal(where, "the study is larger than the limit of 2 MB. Data belong in their own files.");
        }
        TextDecoder.Decoded decoded = TextDecoder.decode(bytes, null, where);
        if (decoded.guessed()) {
            checkGuess(decoded.text(), where, problems);
        }
        return parse(decoded.text(), where, problems);
    }

    /** A study's text is printed in the paper, so a wrong guess at its code page must not pass unseen. */
    private static void checkGuess(String text, Location file, Problems problems) {
        Matcher garbled = NOT_WESTERN.matcher(text);
        if (garbled.find()) {
            problems.add(
                    file.atLine(TextDecoder.lineOf(text, garbled.start())),
                    "the study is not UTF-8, and its encoding cannot be told from its content. Save it as UTF-8.");
        } else {
            problems.warn(
                    file,
                    "the study is not UTF-8, so its encoding was guessed. Check its accented letters, or save it as UTF-8.");
        }
    }

    public Study parse(String yaml, Location file, Problems problems) {
        Optional<Study> study = problems.attempt(() -> VariantKeys.counted(YamlTree.parse(yaml, file, problems)))
                .flatMap(root -> new Binder(methods, problems).record(root, Study.class, "the study"));
        if (study.isEmpty()) {
            problems.refuseIfAny();
        }
        return study.orElseThrow();
    }

    /** The study with the dates that it states from the data's last, such as {@code last - 1 year}, worked out. */
    public Study withLastDate(Study study, LocalDate last, Problems problems) {
        return new Binder(methods, problems, last)
                .record(study.origin().node(), Study.class, "the study")
                .orElse(study);
    }

    /** Reads one record from YAML, with its defaults: {@code options("{errors: hc0}", BasketOptions.class)}. */
    public static <T extends Record> T options(String yaml, Class<T> type) {
        Problems problems = new Problems();
        Optional<T> value = new Binder(Map.of(), problems)
                .record(YamlTree.parse(yaml, new Location("options", 0), problems), type, "the options");
        problems.refuseIfAny();
        return value.orElseThrow();
    }
}
