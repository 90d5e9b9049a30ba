package dev.defacto.report.compose;

import dev.defacto.data.Series;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.present.Section;
import dev.defacto.script.ScriptJob;
import dev.defacto.spec.Refusal;
import dev.defacto.study.Outcome;
import dev.defacto.study.StudyFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The tables that a script finds in its folder {@code inputs}. */
public final class ScriptInputs {
    private ScriptInputs() {}

    /** By their names, without an extension. Takes the results of the analyses that the script names. */
    public static Map<String, Csv> of(ScriptJob job, List<Outcome.AnalysisResults> earlier, StudyFile file) {
        Map<String, Csv> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        BiConsumer<String, Csv> add = (name, csv) -> {
            if (tables.put(name, csv) != null) {
                throw new Refusal(
                        job.where(),
                        "two of the script's inputs would both be inputs/" + name
                                + ".csv. Rename the series or the analysis.");
            }
        };
        for (Outcome.AnalysisResults analysis : earlier) {
            Presenters.of(analysis)
                    .series(Section.of(List.of(analysis), file.study()))
                    .forEach((suffix, csv) ->
                            add.accept(analysis.step().id() + (suffix.isEmpty() ? "" : "-" + suffix), csv));
        }
        job.series().forEach((name, byCountry) -> add.accept(name, longTable(byCountry)));
        return tables;
    }

    private static Csv longTable(Map<String, Series> byCountry) {
        Csv csv = new Csv("iso3", "date", "value");
        byCountry.forEach((code, series) ->
                IntStream.range(0, series.size()).forEach(t -> csv.row(code, series.date(t), series.values()[t])));
        return csv;
    }
}
