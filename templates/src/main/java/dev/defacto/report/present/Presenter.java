package dev.defacto.report.present;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Chronicle;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import java.util.List;
import java.util.Map;

/**
 * Turns one method's results into exhibits.
 *
 * @param <R> the method's result
 */
public interface Presenter<R extends Result> {
    /** What its results are called in a caption. */
    String title();

    /** One result's columns. Comparisons and variants set these side by side. */
    Panel panel(R result);

    /** What a reader needs to know of such panels, and of the main table. */
    Notes notes(Section<R> section);

    /** What an author's table of such results must state: the rest of each sentence by its opening words. */
    default Map<String, String> specification(Section<R> section) {
        return Map.of();
    }

    /** The main table, whose suffix is empty, and then the others. Each says where in the report it stands. */
    List<Exhibit> exhibits(Section<R> section);

    /** Data files by suffix. */
    default Map<String, Csv> series(Section<R> section) {
        return Map.of();
    }

    default Chronicle history(R result) {
        return new Chronicle(List.of(), List.of());
    }

    /** One analysis's results, less those that only repeat another, as where the numeraire cancels. */
    default Section<R> distinct(Section<R> section) {
        return section;
    }
}
