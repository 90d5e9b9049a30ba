package dev.defacto.script;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.method.Subject;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files that a script wrote. Its estimates are published under {@code overall}.
 *
 * @param observations the rows of its estimates
 * @param sample has no dates, which only the script knows, but the sources of all that it was given
 * @param series the names of its files, without .csv
 * @param freeOfData those of them from which no data can be had back
 */
public record ScriptResult(
        String script,
        int observations,
        @Detail SampleInfo sample,
        List<String> series,
        @Detail List<String> freeOfData,
        @Detail List<EstimateRow> estimates,
        @Detail ScriptRun run)
        implements Result {
    static final String SUBJECT = "all";

    /** The name of the one file that becomes a table. */
    public static final String ESTIMATES = "estimates";

    private static final String CSV = ".csv";

    /** Checks the files, which lie in the folder. */
    public static ScriptResult of(ScriptJob job, ScriptRun run, Path folder, List<String> sources) {
        String script = job.options().script();
        if (run.outputs().isEmpty()) {
            throw new Refusal(
                    job.where(),
                    script
                            + " wrote no estimates.csv, and no other CSV file. It must write them in the folder in which it starts, "
                            + folder + ".");
        }
        Problems problems = new Problems();
        List<EstimateRow> estimates = new ArrayList<>();
        Map<String, String> kept = new TreeMap<>(run.outputs());
        run.outputs().forEach((name, text) -> {
            try {
                Location where = Location.of(folder.resolve(name));
                checkName(name, run, where);
                WrittenTable table = WrittenTable.parse(text, where);
                if (name.equals(ESTIMATES + CSV)) {
                    estimates.addAll(EstimateRow.in(table));
                    kept.put(name, EstimateRow.withoutOtherColumns(table));
                }
            } catch (Refusal refusal) {
                problems.add(refusal);
            }
        });
        List<String> names =
                run.outputs().keySet().stream().map(ScriptResult::stem).toList();
        List<String> free =
                job.options().redistribute().stream().map(ScriptResult::stem).toList();
        free.stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> problems.add(
                        job.options().origin().at("redistribute"),
                        script + " wrote no " + name + CSV + ". " + Words.suggest(name, names)));
        problems.refuseIfAny();
        return new ScriptResult(
                script,
                estimates.size(),
                SampleInfo.undated(sources),
                names,
                names.stream()
                        .filter(name -> name.equals(ESTIMATES) || free.contains(name))
                        .toList(),
                estimates,
                new ScriptRun(run.inputs(), run.provenance(), kept));
    }

    private static String stem(String file) {
        return file.replaceFirst("\\.csv$", "");
    }

    private static void checkName(String file, ScriptRun run, Location where) {
        if (!file.matches("[A-Za-z0-9][\\w-]*\\.csv")) {
            throw new Refusal(
                    where,
                    "the name of a script's file becomes that of a series, so it may have only plain letters, digits, - and _, and then .csv.");
        }
        if (!run.outputs().containsKey(ESTIMATES + CSV) && file.matches("(?i)estimates?\\.csv")) {
            throw new Refusal(
                    where, "only a file named exactly estimates.csv becomes a table. Rename it in the script.");
        }
    }

    /** One of its {@link #series}. */
    public WrittenTable table(String name) {
        return WrittenTable.parse(requireNonNull(run.outputs().get(name + CSV)), new Location(name + CSV, 0));
    }

    /** The names of its files that could give back data that may not be redistributed. Takes the study's data files by ID. */
    public List<String> licensed(Map<String, SourceSpec> sources) {
        return sample.sources().stream()
                        .allMatch(id -> requireNonNull(sources.get(id)).redistribute())
                ? List.of()
                : series.stream()
                        .filter(name -> !freeOfData.contains(name))
                        .map(name -> name + CSV)
                        .toList();
    }

    @Override
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public String currency() {
        return SUBJECT;
    }

    @Override
    public Subject subject() {
        return new Subject(SUBJECT, "");
    }

    @Override
    @JsonProperty(value = "warnings", access = JsonProperty.Access.READ_ONLY)
    public List<Warning> cautions() {
        return List.of();
    }

    @Override
    public String summary() {
        return Words.count(observations, "estimate") + ", " + Words.count(series.size(), "file");
    }
}
