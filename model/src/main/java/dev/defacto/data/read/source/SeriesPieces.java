package dev.defacto.data.read.source;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Column;
import dev.defacto.data.Series;
import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.read.shape.SeriesLabel;
import dev.defacto.spec.Location;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins the pieces of a series whose header or units change on the way. Two columns of one name are never joined. */
final class SeriesPieces {
    private SeriesPieces() {}

    static boolean standSideBySide(SeriesLabel one, SeriesLabel other) {
        return one.block() == other.block() && one.column() != other.column();
    }

    static List<PendingSeries> joined(List<PendingSeries> pieces, Location file) {
        List<PendingSeries> whole = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (PendingSeries piece : pieces) {
            Column column = piece.column();
            String byName = Column.fold(column.name()) + "\n" + column.quote();
            String byRate = column.quote() + "\n" + piece.rank();
            Integer place = places.get(byName);
            if (place == null
                    && column.quote() != null
                    && places.containsKey(byRate)
                    && whole.get(places.get(byRate)).label().block()
                            != piece.label().block()) {
                place = places.get(byRate);
            }
            if (place == null) {
                places.put(byName, whole.size());
                places.putIfAbsent(byRate, whole.size());
                whole.add(piece);
            } else {
                whole.set(place, join(whole.get(place), piece, file));
            }
        }
        return whole;
    }

    private static PendingSeries join(PendingSeries first, PendingSeries second, Location file) {
        Column one = first.column();
        Column other = second.column();
        if (one.fault() != null || other.fault() != null) {
            return one.fault() != null ? first : first.with(one.faulty(requireNonNull(other.fault())));
        }
        boolean same = Arrays.equals(one.series().days(), other.series().days())
                && Arrays.equals(one.series().values(), other.series().values());
        if (standSideBySide(first.label(), second.label())
                && !same
                && one.series().size() > 0
                && other.series().size() > 0) {
            int column = first.label().column();
            return first.faulty(
                    file,
                    "columns " + column + " and " + second.label().column() + " are both named "
                            + Words.quote(one.name()) + ". Choose one by its number, as in 'columns: {" + column + ": "
                            + SuggestedKeys.key(one.name()) + "}', or rename one in the file.");
        }
        List<String> filters = one.traits().naming().filters();
        Series gaps = one.series().combine(other.series(), (a, b) -> a / b - 1);
        for (int i = 0; i < gaps.size(); i++) {
            if (Math.abs(gaps.values()[i]) > 1e-12) {
                return first.faulty(
                        file,
                        "duplicate date: " + Words.quote(one.name()) + " has two different values for " + gaps.date(i)
                                + ", " + Words.number(one.series().on(gaps.days()[i])) + " and "
                                + Words.number(other.series().on(gaps.days()[i]))
                                + (filters.isEmpty()
                                        ? ". Keep one; if a column tells them apart, 'where: {COLUMN: VALUE}' does so."
                                        : ". Choose its rows with " + String.join(" or ", filters) + "."));
            }
        }
        return first.with(one.with(one.series().orElse(other.series())));
    }
}
