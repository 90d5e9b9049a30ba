package dev.defacto.study.sources;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Column;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.spec.Words;
import dev.defacto.study.Plan;
import dev.defacto.study.Progress;
import java.util.Collections;
import java.util.List;

/** Tells how a source was read, so that the user can see a misreading before any estimate is made. */
public final class SourceSummary {
    private SourceSummary() {}

    /** One line on what was read, for a build. */
    public static String brief(Plan.Loaded loaded) {
        Source source = loaded.source();
        List<Series> filled = source.columns().stream()
                .map(Column::series)
                .filter(series -> series.size() > 0)
                .toList();
        return "Source '" + source.id() + "': " + source.format() + "; " + filled.size() + " series"
                + (filled.isEmpty()
                        ? ""
                        : " from "
                                + Collections.min(filled.stream()
                                        .map(series -> series.date(0))
                                        .toList()) + " to "
                                + Collections.max(filled.stream()
                                        .map(series -> series.date(series.size() - 1))
                                        .toList()));
    }

    public static void report(Plan.Loaded loaded, Progress progress) {
        Source source = loaded.source();
        progress.info("Source '" + source.id() + "': " + source.format());
        progress.info("  sha256 " + loaded.sha256());
        source.notes().forEach(note -> progress.info("  " + note));
        source.doubts().forEach(doubt -> progress.warn("  " + doubt));
        for (Column column : source.columns()) {
            Series series = column.series();
            String name = "  " + source.id() + "." + column.name() + ": ";
            if (column.fault() != null) {
                progress.warn(name + "unusable. " + column.fault());
            } else if (series.size() == 0) {
                progress.info(name + "no values");
            } else {
                List<String> gaps = Anomalies.gaps(series.days());
                int last = series.size() - 1;
                progress.info(name + (column.quote() == null ? "plain series" : column.quote()) + ", "
                        + Words.count(series.size(), "value")
                        + " from " + series.date(0) + " (" + Words.number(series.values()[0]) + ") to "
                        + series.date(last) + " (" + Words.number(series.values()[last]) + "), "
                        + (gaps.isEmpty() ? "no long gaps" : "long gaps " + Anomalies.listed(gaps)));
                if (column.quote() != null) {
                    Anomalies.ofLevels(column.name(), series)
                            .forEach(anomaly -> progress.warn("    " + anomaly.text()));
                }
            }
        }
    }
}
