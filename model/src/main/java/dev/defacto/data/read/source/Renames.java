package dev.defacto.data.read.source;

import dev.defacto.data.Column;
import dev.defacto.data.read.provider.Heading;
import dev.defacto.data.read.shape.SeriesLabel;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the keys of a source's {@code columns} to its series: by name, by number, or by a part of a name. */
final class Renames {
    /** A key of {@code columns}, with its value. */
    record Rename(String key, String to) {}

    private Renames() {}

    /** The renames, by the index of their series. */
    static Map<Integer, Rename> of(List<SeriesLabel> labels, List<Heading> headings, SourceSpec spec) {
        Map<Integer, Rename> renames = new HashMap<>();
        Set<String> targets = new HashSet<>();
        Problems problems = new Problems();
        spec.columns().forEach((from, to) -> {
            Location where = spec.origin().at("columns", from);
            if (!targets.add(Column.fold(to))) {
                problems.add(where, "two columns are renamed " + Words.quote(to) + ". Keep one.");
            }
            problems.attempt(() -> find(from, labels, headings, where))
                    .orElse(List.of())
                    .forEach(index -> {
                        Rename other = renames.put(index, new Rename(from, to));
                        if (other != null) {
                            problems.add(
                                    where,
                                    Words.quote(from) + " and " + Words.quote(other.key())
                                            + " are the same column. Keep one.");
                        }
                    });
        });
        problems.refuseIfAny();
        return renames;
    }

    /** Several indexes are the pieces of one series. */
    private static List<Integer> find(String key, List<SeriesLabel> labels, List<Heading> headings, Location where) {
        String wanted = Column.fold(key);
        IntFunction<Stream<String>> names =
                i -> Stream.of(headings.get(i).name(), labels.get(i).name()).map(Column::fold);
        IntFunction<Stream<String>> texts = i ->
                Stream.concat(names.apply(i), labels.get(i).lines().stream().map(Column::fold));
        List<IntPredicate> ways = List.of(
                i -> names.apply(i).anyMatch(wanted::equals),
                i -> labels.get(i).column() > 0
                        && wanted.equals(String.valueOf(labels.get(i).column())),
                i -> !isNumber(wanted) && texts.apply(i).anyMatch(wanted::equals),
                i -> !isNumber(wanted) && names.apply(i).anyMatch(name -> name.contains(wanted)),
                i -> !isNumber(wanted) && texts.apply(i).anyMatch(text -> text.contains(wanted)));
        for (IntPredicate way : ways) {
            List<Integer> found =
                    IntStream.range(0, labels.size()).filter(way).boxed().toList();
            if (!found.isEmpty()) {
                checkOneSeries(key, found.stream().map(labels::get).toList(), where);
                return found;
            }
        }
        List<String> known = headings.stream().map(Heading::name).distinct().toList();
        throw new Refusal(
                where,
                "the file has no " + (isNumber(wanted) ? "series in column " + key : "column " + Words.quote(key))
                        + ". " + Words.suggest(key, known));
    }

    private static boolean isNumber(String key) {
        return key.matches("\\d{1,3}");
    }

    private static void checkOneSeries(String key, List<SeriesLabel> found, Location where) {
        SeriesLabel first = found.get(0);
        if (found.stream()
                .anyMatch(label ->
                        !label.name().equalsIgnoreCase(first.name()) || SeriesPieces.standSideBySide(first, label))) {
            throw new Refusal(
                    where,
                    Words.quote(key) + " fits several columns: "
                            + Words.list(found.stream()
                                    .map(label -> Words.quote(label.name())
                                            + (label.column() > 0 ? " (" + label.column() + ")" : ""))
                                    .distinct()
                                    .toList())
                            + ". Give more of its name" + (first.column() > 0 ? ", or its number." : "."));
        }
    }
}
