package dev.defacto.plugin.script;

import dev.defacto.plugin.system.Folders;
import dev.defacto.plugin.system.Programs;
import dev.defacto.script.ScriptJob;
import dev.defacto.spec.FileNames;
import dev.defacto.spec.Language;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.TextDecoder;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of a script. Its folder stays afterwards, so that the author can work in it.
 *
 * @param root the folder, which is emptied first
 */
record Execution(ScriptJob job, InputFiles inputs, Path interpreter, Duration limit, Path root) {
    private static final int TAIL_LINES = 20;
    private static final int TAIL_BYTES = 4000;
    private static final long MOST_BYTES = 100 << 20;

    /** Stata always ends as if all were well, and tells of an error only by this last line of its log. */
    private static final Pattern STATA_ERROR = Pattern.compile("(?m)^r\\((\\d{1,9})\\);\\s*\\z");

    /** The text of each file that the script wrote, by name. */
    Map<String, String> run() throws IOException {
        Folders.delete(root);
        Path folder = inputs.folderUnder(root);
        inputs.writeTo(folder);
        Path transcript = root.resolveSibling(root.getFileName() + ".log");
        ProcessBuilder builder = new ProcessBuilder(command())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile());
        builder.environment().putAll(Map.of("PYTHONUTF8", "1", "PYTHONUNBUFFERED", "1", "PYTHONHASHSEED", "0"));
        OptionalInt exit = Programs.run(builder, limit);

        Path stataLog = folder.resolve(FileNames.stem(Path.of(inputs.script())) + ".log");
        Path log = job.language() == Language.STATA && Files.exists(stataLog) ? stataLog : transcript;
        String tail = tail(log);
        Matcher stataError = STATA_ERROR.matcher(tail);
        if (job.language() == Language.STATA && exit.isPresent() && stataError.find()) {
            exit = OptionalInt.of(Integer.parseInt(stataError.group(1)));
        }
        if (exit.isEmpty() || exit.getAsInt() != 0) {
            String cause = exit.isEmpty()
                    ? " did not finish within the time limit of " + limit.toSeconds()
                            + " s, which -Ddefacto.script.timeout raises."
                    : " failed with the exit code " + exit.getAsInt() + ".";
            throw new Refusal(
                    job.where(),
                    job.options().script() + cause
                            + (tail.isBlank()
                                    ? " It printed nothing.\n"
                                    : " Its output, which is whole in " + log + ", ends:\n" + tail.indent(4))
                            + "It ran with " + interpreter + ", in whose place -Ddefacto.script."
                            + job.language().word() + " names another. Its folder " + folder
                            + " holds only what the study names under 'of', 'series' and 'files'.");
        }
        return outputs(folder);
    }

    /** The ./ keeps a name from being read as an option. */
    private List<String> command() {
        String script = (inputs.script().startsWith("-") ? "./" : "") + inputs.script();
        return job.language() == Language.STATA
                ? List.of(interpreter.toString(), File.separatorChar == '/' ? "-b" : "/e", "do", script)
                : List.of(interpreter.toString(), script);
    }

    private static String tail(Path log) throws IOException {
        ByteBuffer end = ByteBuffer.allocate(TAIL_BYTES);
        try (SeekableByteChannel channel = Files.newByteChannel(log)) {
            channel.position(Math.max(0, channel.size() - TAIL_BYTES)).read(end);
        }
        List<String> lines = StandardCharsets.UTF_8
                .decode(end.flip())
                .toString()
                .strip()
                .lines()
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
    }

    private Map<String, String> outputs(Path folder) throws IOException {
        Map<String, String> outputs = new TreeMap<>();
        for (Path file : Folders.list(folder)) {
            String name = String.valueOf(file.getFileName());
            if (name.toLowerCase(Locale.ROOT).endsWith(".csv")
                    && Files.isRegularFile(file)
                    && !inputs.files().containsKey(name)) {
                if (Files.size(file) > MOST_BYTES) {
                    throw new Refusal(
                            Location.of(file),
                            "a script's file may have " + (MOST_BYTES >> 20)
                                    + " MB at most. Write only what the paper needs.");
                }
                outputs.put(
                        name,
                        TextDecoder.decode(Files.readAllBytes(file), null, Location.of(file))
                                .text()
                                .replace("\r\n", "\n"));
            }
        }
        return outputs;
    }
}
