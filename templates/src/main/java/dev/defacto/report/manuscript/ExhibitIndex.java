package dev.defacto.report.manuscript;

import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.render.Placement;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;

/** The file that lists each table and figure with its key and the analysis that makes it. */
public final class ExhibitIndex {
    public static final String FILE = "exhibits.csv";

    public record Row(String kind, String key, String file, String analysis, String caption) {}

    private ExhibitIndex() {}

    public static Csv of(Report report) {
        Csv index = new Csv("kind", "key", "file", "analysis", "caption");
        for (Report.Entry entry : report.entries()) {
            Placement names = entry.placement();
            index.row(
                    entry.kind(),
                    names.id(),
                    entry.path() + ".tex",
                    entry.chapter().id(),
                    names.caption());
        }
        return index;
    }

    public static List<Row> read(byte[] csv) {
        return cells(csv)
                .map(row -> new Row(row[0], row[1], row[2], row[3], row[4]))
                .toList();
    }

    /** The rows under the header of this index, or of that of the values. */
    static Stream<String[]> cells(byte[] csv) {
        return IteratorUtils.toList(Csv.rows(csv)).stream().skip(1);
    }
}
