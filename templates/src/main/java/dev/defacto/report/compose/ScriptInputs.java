package dev.defacto.report.compose;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.data.Series;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.present.Section;
import dev.defacto.script.ScriptJob;
import dev.defacto.script.ScriptResult;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import dev.defacto.study.results.ResultIndex;
import dev.defacto.study.results.ResultTrees;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of the tables that a script finds in its folder {@code inputs}, by their file names. */
public final class ScriptInputs {
    private ScriptInputs() {}

    /** Those of an analysis that the script names. No label of the study's changes them. */
    public static Map<String, String> of(Outcome.AnalysisResults analysis, Study study) {
        String id = analysis.step().id();
        Section<Result> section = Section.of(List.of(analysis), study);
        Map<String, String> tables = new TreeMap<>();
        if (section.first() instanceof ScriptResult earlier) {
            // As they were written, since no spreadsheet opens these.
            earlier.run().outputs().forEach((name, text) -> tables.put(id + "-" + name, text));
            return tables;
        }
        Map<String, String> usualNames = section
                .where(result -> result.subject().isCurrency())
                .currencies()
                .stream()
                .collect(Collectors.toMap(currency -> currency, Currencies::label));
        Presenters.of(analysis)
                .series(section.named(usualNames))
                .forEach((suffix, csv) -> tables.put(Chapter.name(id, suffix) + ".csv", csv.toString()));
        return tables.isEmpty() ? Map.of(id + ".csv", numbers(analysis).toString()) : tables;
    }

    /** Every number of each result, under its key. */
    private static Csv numbers(Outcome.AnalysisResults analysis) {
        Csv csv = new Csv("currency", "iso3", "key", "value");
        for (JsonNode result : ResultTrees.of(analysis).path("results")) {
            String currency = result.path("currency").asText();
            String country = Nations.codeOfIssuer(currency).orElse("");
            ResultIndex.forEachValue("", result, (key, value) -> {
                if (value.isNumber()) {
                    csv.row(currency, country, key.substring(1), value.numberValue());
                }
            });
        }
        return csv;
    }

    /** The series of the sources that the script names. */
    public static Map<String, String> of(ScriptJob job) {
        Map<String, String> tables = new TreeMap<>();
        job.series()
                .forEach((name, byCountry) ->
                        tables.put(name + ".csv", longTable(byCountry).toString()));
        return tables;
    }

    private static Csv longTable(Map<String, Series> byCountry) {
        Csv csv = new Csv("iso3", "date", "value");
        byCountry.forEach((code, series) ->
                IntStream.range(0, series.size()).forEach(t -> csv.row(code, series.date(t), series.values()[t])));
        return csv;
    }
}
