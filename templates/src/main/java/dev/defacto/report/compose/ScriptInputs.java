package dev.defacto.report.compose;

import dev.defacto.data.Series;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.present.Section;
import dev.defacto.script.ScriptJob;
import dev.defacto.spec.Study;
import dev.defacto.study.Outcome;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The tables that a script finds in its folder {@code inputs}, by their names without an extension. */
public final class ScriptInputs {
    private ScriptInputs() {}

    /** The series of an analysis that the script names. */
    public static Map<String, Csv> of(Outcome.AnalysisResults analysis, Study study) {
        Map<String, Csv> tables = new TreeMap<>();
        Presenters.of(analysis)
                .series(Section.of(List.of(analysis), study))
                .forEach((suffix, csv) ->
                        tables.put(analysis.step().id() + (suffix.isEmpty() ? "" : "-" + suffix), csv));
        return tables;
    }

    /** The series of the sources that the script names. */
    public static Map<String, Csv> of(ScriptJob job) {
        Map<String, Csv> tables = new TreeMap<>();
        job.series().forEach((name, byCountry) -> tables.put(name, longTable(byCountry)));
        return tables;
    }

    private static Csv longTable(Map<String, Series> byCountry) {
        Csv csv = new Csv("iso3", "date", "value");
        byCountry.forEach((code, series) ->
                IntStream.range(0, series.size()).forEach(t -> csv.row(code, series.date(t), series.values()[t])));
        return csv;
    }
}
