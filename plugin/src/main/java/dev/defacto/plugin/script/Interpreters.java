package dev.defacto.plugin.script;

import dev.defacto.plugin.system.Programs;
import dev.defacto.script.ScriptOptions;
import dev.defacto.spec.Language;
import dev.defacto.spec.Study;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The programs that run scripts. The build names them, and never a study.
 *
 * @param named a name on the search path, or a path, for the languages whose usual program is not wanted
 * @param skip whether to act as if none were installed
 */
public record Interpreters(Map<Language, String> named, String searchPath, Duration limit, boolean skip) {
    /** Finds none. */
    public static final Interpreters NONE = new Interpreters(Map.of(), "", Duration.ZERO, false);

    private static List<String> usual(Language language) {
        return switch (language) {
            case R -> List.of("Rscript");
            case PYTHON -> List.of("python3", "python");
            case STATA -> List.of("stata-mp", "stata-se", "stata", "StataMP-64", "StataSE-64", "StataBE-64");
            case JULIA -> List.of("julia");
        };
    }

    private List<String> names(Language language) {
        return Optional.ofNullable(named.get(language)).map(List::of).orElse(usual(language));
    }

    Optional<Path> find(Language language) {
        return skip
                ? Optional.empty()
                : names(language).stream()
                        .flatMap(name -> (new File(name).getParent() == null
                                        ? Programs.which(name, searchPath)
                                        : Programs.at(new File(name)))
                                .stream())
                        .findFirst();
    }

    /** What would run each of a study's scripts. Their results are kept only while that stays the same. */
    public List<String> foundFor(Study study) {
        return ScriptOptions.in(study).values().stream()
                .flatMap(options -> Language.ofFile(options.script()).stream())
                .map(language -> find(language).map(Path::toString).orElse(whyNone(language)))
                .toList();
    }

    /** As the start of a sentence. */
    String whyNone(Language language) {
        return skip
                ? "defacto.script.skip is set"
                : language.title() + " was not found (" + String.join(", ", names(language)) + ")";
    }

    String remedy(Language language) {
        return skip
                ? "Build without that option"
                : "Install " + language.title() + ", or name its program with -Ddefacto.script." + language.word();
    }
}
