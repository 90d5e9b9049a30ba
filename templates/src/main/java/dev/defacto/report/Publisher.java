package dev.defacto.report;

import dev.defacto.report.render.Templates;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.StudyFile;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.commons.io.function.Uncheck;

/** Renders every output file of a study. The same results always give the same bytes. */
public final class Publisher {

    private Publisher() {}

    /** The study's templates; fails if its folder is absent or holds a misnamed one. */
    public static Templates templates(StudyFile file) {
        return new Templates(
                templateFolder(file).orElse(null), file.study().origin().at("templates"));
    }

    public static Optional<Path> templateFolder(StudyFile file) {
        return Optional.ofNullable(file.study().templates())
                .map(folder -> file.resolve(folder, file.study().origin().at("templates")));
    }

    /** Writes all files, the study's {@code exports} too, without holding them in memory. */
    public static void publish(Outcome outcome, int threads, OutputFolder folder) {
        publication(outcome, threads).publish(folder, null, "").refuseIfAny();
    }

    /** The text of each file, by its path in the study's output folder. Exports are not text, and are left out. */
    public static Map<String, String> render(Outcome outcome) {
        return render(outcome, 1);
    }

    /** The same files, on several threads. */
    public static Map<String, String> render(Outcome outcome, int threads) {
        Map<String, String> files = new ConcurrentSkipListMap<>();
        publication(outcome, threads).writeText((name, content) -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Uncheck.accept(content::writeTo, out);
            files.put(name, out.toString(StandardCharsets.UTF_8));
        });
        return new TreeMap<>(files);
    }

    private static Publication publication(Outcome outcome, int threads) {
        return new Publication(outcome, templates(outcome.plan().file()), Files::readAllBytes, null, threads);
    }
}
