package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Table;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A chapter's tables and figures, with their numbers.
 *
 * @param tidy what the main table's CSV holds
 * @param series makes the data files, by suffix
 * @param tablesOf makes the tables for one currency alone
 */
public record Composition(
        Chapter.Synopsis synopsis,
        List<Exhibit> exhibits,
        Table tidy,
        Supplier<Map<String, Csv>> series,
        Function<String, List<Table>> tablesOf) {
    /** A chapter that is no analysis. Its first exhibit is its main table. */
    static Composition alone(List<Chapter.Placed> placed, List<Exhibit> exhibits, Table tidy) {
        return new Composition(
                new Chapter.Synopsis(
                        List.of(), placed, List.of(), Set.of(), Set.of(), Set.of(), Set.of(), List.of(), List.of()),
                exhibits,
                tidy,
                Map::of,
                currency -> List.of());
    }

    public Exhibit exhibit(Chapter.Placed placed) {
        return exhibits.stream()
                .filter(exhibit -> (exhibit instanceof Table) == placed.table()
                        && exhibit.suffix().equals(placed.suffix()))
                .findFirst()
                .orElseThrow();
    }
}
