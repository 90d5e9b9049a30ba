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
import org.jspecify.annotations.Nullable;

/**
 * A chapter's tables and figures, with their numbers. The rest is made only if the cache lacks it.
 *
 * @param tidy what the CSV of the main table holds, where that differs from what is printed
 * @param series the data files, by suffix
 * @param tablesOf the tables for one currency alone
 */
public record Composition(
        List<Exhibit> exhibits,
        @Nullable Table tidy,
        Supplier<Chapter.Synopsis> synopsis,
        Supplier<Map<String, Csv>> series,
        Function<String, List<Table>> tablesOf) {
    /** A chapter of one exhibit, which is no analysis. */
    static Composition alone(Chapter.Placed placed, Exhibit exhibit, @Nullable Table tidy) {
        Chapter.Synopsis synopsis = new Chapter.Synopsis(List.of(placed), List.of(), Map.of(), List.of(), List.of());
        return new Composition(List.of(exhibit), tidy, () -> synopsis, Map::of, currency -> List.of());
    }

    Composition withFigures(UnaryOperator<Figure> change) {
        List<Exhibit> changed = exhibits.stream()
                .map(exhibit -> exhibit instanceof Figure figure ? change.apply(figure) : exhibit)
                .toList();
        return new Composition(changed, tidy, synopsis, series, tablesOf);
    }

    public Exhibit exhibit(Chapter.Placed placed) {
        return exhibits.stream()
                .filter(exhibit -> (exhibit instanceof Table) == placed.table()
                        && exhibit.suffix().equals(placed.suffix()))
                .findFirst()
                .orElseThrow();
    }
}
