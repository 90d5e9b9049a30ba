package dev.defacto.script;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Language;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code script}. */
public record ScriptOptions(
        @Key("The script, relative to the study: a file of the project that ends in .R, .py, .do or .jl.")
        String script,

        @Key(value = "The IDs of the analyses whose series it gets, in the folder inputs.", orElse = "[]")
        List<String> of,

        @Key(
                value = "Series of the sources by name, such as {rate: policy.*}. Each arrives as inputs/NAME.csv.",
                orElse = "{}",
                ids = true)
        Map<String, SeriesSpec> series,

        @Key(value = "Other files of the project that it reads, relative to the study.", orElse = "[]")
        List<ReadFile> files,

        @Key(
                value =
                        "The CSV files that it writes from which no data can be had back, so that any archive may hold them.",
                orElse = "[]")
        List<String> redistribute,

        Origin origin)
        implements Checked {
    /** The ID of the script itself among the {@link #ownFiles}. */
    public static final String SCRIPT = "script";

    /** A file that a script reads. */
    public record ReadFile(
            @Key(value = "The file, relative to the study.", shorthand = true)
            String file,

            @Key("How to cite its data.") @Nullable String citation,

            @Key("The terms under which its data are published.") @Nullable
            String licence,

            @Key("Whether the replication archive may include it. Default: only if it is a script too.") @Nullable
            Boolean redistribute,

            Origin origin) {
        private SourceSpec source() {
            boolean shared =
                    requireNonNullElse(redistribute, Language.ofFile(file).isPresent());
            return SourceSpec.ofTable(file, null, null, citation, licence, shared, origin);
        }
    }

    /** The study's analyses of this method, by ID. */
    public static Map<String, ScriptOptions> in(Study study) {
        Map<String, ScriptOptions> scripts = new LinkedHashMap<>();
        study.analyses().forEach((id, analysis) -> {
            if (analysis.options() instanceof ScriptOptions options) {
                scripts.put(id, options);
            }
        });
        return scripts;
    }

    /** The script, and then the files that it reads. */
    public Map<String, SourceSpec> ownFiles() {
        Map<String, SourceSpec> all = new LinkedHashMap<>();
        all.put(SCRIPT, new ReadFile(script, null, null, true, origin.of("script")).source());
        files.forEach(file -> all.put("file" + all.size(), file.source()));
        return all;
    }

    @Override
    public void check(Problems problems) {
        if (Language.ofFile(script).isEmpty()) {
            problems.add(
                    origin.at("script"),
                    "'script' must be the name of a file that ends in .R, .py, .do or .jl, and " + Words.quote(script)
                            + " is not. A study cannot give a command.");
        }
    }
}
