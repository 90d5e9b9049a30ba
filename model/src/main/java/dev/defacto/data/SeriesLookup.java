package dev.defacto.data;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a source's series by its name, or by any code, title or country that the file gives it. */
public final class SeriesLookup {
    private static final int MOST_SUGGESTED = 500;

    private SeriesLookup() {}

    /** Of several that fit, the most frequent is taken. If that leaves several, the study must choose. */
    static Optional<Column> find(Source source, String name, Location where) {
        Optional<Column> exact = source.column(name);
        if (exact.isPresent()) {
            return exact;
        }
        List<String> parts = List.of(Column.fold(name).split("\\.", -1));
        Optional<Nation> nation = Nations.find(name);
        List<Predicate<Column>> ways = List.of(
                column -> aliases(column).contains(Column.fold(name)),
                column -> parts.size() > 1 && aliases(column).containsAll(parts),
                column -> nation.isPresent() && nationOf(column).equals(nation));
        return ways.stream()
                .map(way -> source.columns().stream().filter(way).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .map(found -> only(found, source, name, where));
    }

    static Column only(List<Column> found, Source source, String name, Location where) {

        long least = found.stream().mapToInt(Column::spacing).min().orElseThrow();
        List<Column> finest = found.stream()
                .filter(column -> least == 0 || column.spacing() <= 2 * least)
                .toList();
        if (finest.size() > 1) {
            List<String> filters = finest.get(0).traits().naming().filters();
            throw new Refusal(
                    where,
                    Words.quote(name) + " fits several series of source '" + source.id() + "': "
                            + Words.list(finest.stream()
                                    .map(column -> "'" + source.id() + "." + column.name() + "'")
                                    .toList())
                            + ". Write one of these"
                            + (filters.isEmpty() ? "." : ", or give the source " + String.join(" or ", filters) + "."));
        }
        return finest.get(0);
    }

    /** Each text as a whole and, for "TH: Thailand", by its code and by its label. */
    private static Stream<String> texts(Column column) {
        return column.traits().naming().texts().stream()
                .flatMap(text -> text.contains(":")
                        ? Stream.concat(
                                Stream.of(text),
                                Arrays.stream(text.split(":", 2)).map(String::strip))
                        : Stream.of(text))
                .filter(text -> !text.isEmpty());
    }

    private static Set<String> aliases(Column column) {
        return texts(column).map(Column::fold).collect(Collectors.toSet());
    }

    /** The country that a series belongs to. A name is surer than a code: the World Bank's XM is its low-income group, and others' the euro area. */
    public static Optional<Nation> nationOf(Column column) {
        List<String> texts = texts(column).toList();
        return texts.stream()
                .filter(text -> text.length() > 3)
                .flatMap(text -> Nations.find(text).stream())
                .findFirst()
                .or(() -> texts.stream().anyMatch(text -> text.endsWith(" income"))
                        ? Optional.empty()
                        : texts.stream()
                                .filter(text ->
                                        text.equals(column.name()) || text.equals(text.toUpperCase(Locale.ROOT)))
                                .sorted(Comparator.comparingInt(text -> -text.length()))
                                .flatMap(text -> Nations.find(text).stream())
                                .findFirst());
    }

    /** For each series, its name or, if that is long, the shortest text that is its alone. */
    static List<String> shortNames(Source source) {
        if (source.columns().size() > MOST_SUGGESTED) {
            return source.columns().stream().map(Column::name).toList();
        }
        Map<String, Long> uses = source.columns().stream()
                .flatMap(column -> aliases(column).stream())
                .collect(Collectors.groupingBy(alias -> alias, Collectors.counting()));
        return source.columns().stream()
                .map(column -> column.name().length() <= 40 || source.columns().size() == 1
                        ? column.name()
                        : texts(column)
                                .filter(text -> uses.getOrDefault(Column.fold(text), 0L) == 1)
                                .min(Comparator.comparingInt(String::length))
                                .orElse(column.name()))
                .toList();
    }
}
