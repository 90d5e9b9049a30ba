package dev.defacto.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole study file. */
public record Study(
        @Key(value = "The version of the study format.", orElse = "1")
        int version,

        @Incidental @Key("The title of the report.") @Nullable
        String title,

        @Key(value = "Seeds every random draw.", orElse = "1")
        long seed,

        @Key(value = "The data sources by ID. A currency is read from the first one that has it.", ids = true)
        Map<String, SourceSpec> data,

        @Key(value = "The dates and frequency of every analysis.", orElse = "{}")
        SampleSpec sample,

        @Key(value = "Units of account: a currency, SDR, or a basket. Each one is estimated.", orElse = "[SDR]")
        List<String> numeraires,

        @Key(value = "The currencies that a basket may hold.", orElse = "[USD, EUR, JPY, GBP]")
        List<String> anchors,

        @Key(
                value = "Your own baskets by name, each with the amount of every currency in it.",
                orElse = "{}",
                min = 0,
                strict = true,
                ids = true)
        Map<String, Map<String, Double>> baskets,

        @Key(
                value =
                        "The countries, by ISO code, English name or currency code; or all, for every currency of the sources.",
                orElse = "[]")
        List<CountrySpec> countries,

        @Key(value = "What to estimate, by ID.", ids = true) Map<String, Analysis> analyses,

        @Key(value = "Tables that set analyses or numeraires side by side, by ID.", orElse = "{}", ids = true)
        Map<String, Comparison> comparisons,

        @Key(value = "How all tables look.", orElse = "{}") Style presentation,

        @Incidental
        @Key("A folder of Mustache templates that override the built-in ones, relative to the study.")
        @Nullable
        String templates,

        @Incidental @Key("The paper's main file, in LaTeX or Markdown, relative to the study.") @Nullable
        String manuscript,

        @Incidental @Key(value = "How far results may move before the check goal fails.", orElse = "{}")
        Tolerances check,

        @Incidental
        @Key(value = "Further formats to write: docx for Word, xlsx for Excel, dta for Stata.", orElse = "[]")
        List<Export> exports,

        @Incidental @Key(value = "Further files for the replication archive, relative to the study.", orElse = "[]")
        List<String> archive,

        OwnExhibits own,
        CrossCountry crossCountry,
        Origin origin)
        implements Checked {
    public static final int FORMAT = 1;

    /** Each variant joins the analyses, after its own, as ID-NAME. */
    public Study {
        Map<String, Analysis> written = analyses;
        Map<String, Analysis> all = new LinkedHashMap<>();
        written.forEach((id, analysis) -> {
            all.put(id, analysis);
            analysis.variants()
                    .forEach((name, variant) ->
                            all.putIfAbsent(id + "-" + name, written.getOrDefault(id + "-" + name, variant)));
        });
        analyses = Collections.unmodifiableMap(all);
    }

    /** A format that is written only on request. */
    public enum Export implements Keyword {
        DOCX,
        XLSX,
        DTA
    }

    /** Whether this analysis, or the one that it may be a variant of, was written but refused. */
    public boolean isFaulty(String id) {
        return !analyses.containsKey(id)
                && IntStream.rangeClosed(1, id.length())
                        .filter(end -> end == id.length() || id.charAt(end) == '-')
                        .mapToObj(end -> id.substring(0, end))
                        .anyMatch(start -> origin.of("analyses").states(start) && !analyses.containsKey(start));
    }

    /** The ID of the analysis of which this one is a variant. */
    public Optional<String> parentOf(String id) {
        return analyses.entrySet().stream()
                .filter(parent -> parent.getValue().variants().keySet().stream()
                        .anyMatch(name -> id.equals(parent.getKey() + "-" + name)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    @Override
    public void check(Problems problems) {
        own.check(analyses.keySet(), problems);
        own.tables().keySet().stream()
                .filter(id -> comparisons.keySet().stream().anyMatch(id::equalsIgnoreCase))
                .forEach(id -> problems.add(
                        origin.at("tables", id), "'" + id + "' is also the ID of a comparison. Rename one."));
        analyses.forEach((id, analysis) -> analysis.variants().forEach((name, variant) -> {
            if (analyses.entrySet().stream()
                    .anyMatch(other -> other.getKey().equalsIgnoreCase(id + "-" + name)
                            && !other.getValue().equals(variant))) {
                problems.add(
                        analysis.origin().at("variants", name),
                        "this variant is the analysis '" + id + "-" + name + "', and another has that ID. Rename one.");
            }
        }));
        if (version != FORMAT) {
            problems.add(
                    origin.at("version"),
                    "this release reads studies of version " + FORMAT + ", not " + version
                            + ". Write 'version: 1', or use a newer plugin.");
        }
        for (String id : comparisons.keySet()) {
            if (analyses.keySet().stream().anyMatch(id::equalsIgnoreCase)) {
                problems.add(origin.at("comparisons", id), "'" + id + "' is also the ID of an analysis. Rename one.");
            }
        }
    }
}
