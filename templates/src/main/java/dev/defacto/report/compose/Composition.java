package dev.defacto.report.compose;

import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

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
        Chapter.Synopsis synopsis = new Chapter.Synopsis(placed, List.of(), List.of(), List.of(), List.of());
        return new Composition(synopsis, exhibits, tidy, Map::of, currency -> List.of());
    }

    Composition withFigures(UnaryOperator<Figure> change) {
        List<Exhibit> changed = exhibits.stream()
                .map(exhibit -> exhibit instanceof Figure figure ? change.apply(figure) : exhibit)
                .toList();
        return new Composition(synopsis, changed, tidy, series, tablesOf);
    }

    public Exhibit exhibit(Chapter.Placed placed) {
        return exhibits.stream()
                .filter(exhibit -> (exhibit instanceof Table) == placed.table()
                        && exhibit.suffix().equals(placed.suffix()))
                .findFirst()
                .orElseThrow();
    }
}
