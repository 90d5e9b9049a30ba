package dev.defacto.data.read.source;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Anomalies;
import dev.defacto.data.Column;
import dev.defacto.data.Quote;
import dev.defacto.data.Readings;
import dev.defacto.data.Series;
import dev.defacto.data.Timing;
import dev.defacto.data.read.shape.SeriesLabel;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses among several series for one pair of currencies. Where nothing sets one above the others, the user must. */
final class DuplicateSeries {
    private static final Pattern FACET = Pattern.compile(
            "collection|typeoftransformation|transaction|transact|exrsuffix|statinfo|indicator(code|name)?|measure|subject|seriesname");
    private static final int MOST_OFFERED = 4;

    private DuplicateSeries() {}

    /** The same series, of which those that lose are plain. */
    static List<PendingSeries> settled(List<PendingSeries> all, SourceSpec spec, List<String> notes) {
        Map<Set<String>, List<Integer>> byPair = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Quote quote = all.get(i).column().quote();
            if (quote != null) {
                byPair.computeIfAbsent(Set.of(quote.units(), quote.per()), pair -> new ArrayList<>())
                        .add(i);
            }
        }
        List<PendingSeries> settled = new ArrayList<>(all);
        for (List<Integer> rivals : byPair.values()) {
            if (rivals.size() < 2) {
                continue;
            }
            List<Integer> best = least(rivals, i -> all.get(i).rank() == PendingSeries.CHOSEN ? 0 : 1);
            best = least(
                    best,
                    i -> all.get(i).column().series().size() == 0
                                    && all.get(i).column().fault() == null
                            ? 1
                            : 0);
            List<Integer> ranked = least(best, i -> all.get(i).rank());
            List<Integer> finest = least(ranked, i -> frequency(all.get(i).column()));
            if (finest.size() < ranked.size()) {
                notes.add(
                        "Of a rate's several frequencies, the highest is read. For another, filter the rows with 'where'.");
            }
            if (spec.averages() != null) {
                Timing wanted = spec.averages() ? Timing.AVERAGE : Timing.END_OF_PERIOD;
                finest = least(finest, i -> all.get(i).traits().timing() == wanted ? 0 : 1);
            }
            List<PendingSeries> tied = finest.stream().map(all::get).toList();
            // The members of a union all quote one rate.
            boolean union = tied.stream().allMatch(PendingSeries::byCountry)
                    && facets(tied).isEmpty();
            List<Integer> left = union
                    ? least(finest, i -> -all.get(i).column().series().size()).subList(0, 1)
                    : finest;
            String choice = left.size() == 1 ? "" : choice(tied, all);
            rivals.forEach(i -> settled.set(
                    i,
                    !left.contains(i)
                            ? all.get(i).plain()
                            : left.size() == 1
                                    ? continued(all.get(i), tied)
                                    : all.get(i).faulty(spec.origin().at(), choice)));
        }
        return settled;
    }

    /** The longest series of a union may end early, as that of the Netherlands Antilles does. */
    private static PendingSeries continued(PendingSeries longest, List<PendingSeries> members) {
        Column column = longest.column();
        Series whole = column.series();
        for (PendingSeries member : whole.size() == 0 ? List.<PendingSeries>of() : members) {
            Series other = member.column().series();
            int from = other.floor(whole.days()[whole.size() - 1]) + 1;
            if (from < other.size() && Objects.equals(member.column().quote(), column.quote())) {
                whole = whole.orElse(new Series(
                        Arrays.copyOfRange(other.days(), from, other.size()),
                        Arrays.copyOfRange(other.values(), from, other.size())));
            }
        }
        return longest.with(new Column(column.name(), column.quote(), whole, column.fault()));
    }

    private static List<Integer> least(List<Integer> places, IntUnaryOperator score) {
        int least = places.stream().mapToInt(score::applyAsInt).min().orElseThrow();
        return places.stream().filter(i -> score.applyAsInt(i) == least).toList();
    }

    /** Daily is 0, and each longer period one more. A series with a fault must not lose for it unseen. */
    private static int frequency(Column column) {
        int spacing = column.fault() != null
                ? 1
                : column.series().size() < 2
                        ? Integer.MAX_VALUE
                        : Anomalies.spacing(column.series().days());
        return (int) IntStream.of(4, 10, 45, 120, 250)
                .filter(limit -> spacing > limit)
                .count();
    }

    /** The columns in which rivals differ, such as an average against the end of the period. */
    private static List<String> facets(List<PendingSeries> rivals) {
        SeriesLabel first = rivals.get(0).label();
        return Stream.concat(
                        first.variant().keySet().stream(),
                        first.fields().keySet().stream().filter(FACET.asMatchPredicate()))
                .filter(key -> rivals.stream()
                                .map(rival -> facet(rival, key))
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    private static String facet(PendingSeries candidate, String key) {
        SeriesLabel label = candidate.label();
        return label.variant().getOrDefault(key, label.remarks().getOrDefault(SeriesLabel.key(key), label.code(key)));
    }

    private static String choice(List<PendingSeries> rivals, List<PendingSeries> all) {
        PendingSeries first = rivals.get(0);
        Quote quote = requireNonNull(first.column().quote());
        boolean byTiming = rivals.size() == 2
                && Set.of(Timing.AVERAGE, Timing.END_OF_PERIOD)
                        .equals(rivals.stream()
                                .map(rival -> rival.traits().timing())
                                .collect(Collectors.toSet()));
        List<String> facets = facets(rivals);
        List<String> telling = facets.stream()
                .filter(key -> rivals.stream()
                                .map(rival -> facet(rival, key))
                                .distinct()
                                .count()
                        == rivals.size())
                .findFirst()
                .map(List::of)
                .orElse(facets);
        return "several series give " + quote + ": "
                + Words.list(rivals.stream()
                        .map(rival -> Words.quote(rival.column().name()))
                        .toList())
                + ". Choose one with "
                + rivals.stream()
                        .limit(MOST_OFFERED)
                        .map(rival -> "'columns: {"
                                + Readings.key(
                                        rival.label().variant().isEmpty()
                                                ? rival.traits().naming().key()
                                                : rival.column().name())
                                + ": " + rename(rival) + "}'")
                        .collect(Collectors.joining(" or "))
                + "."
                + (byTiming
                        ? " For all countries at once, 'averages: false' takes the end of each period and 'averages: true' its average; both keep any daily series."
                        : "")
                + (telling.isEmpty()
                        ? ""
                        : " To keep only one kind of row, write "
                                + rivals.stream()
                                        .map(rival -> filter(rival, telling, all))
                                        .distinct()
                                        .collect(Collectors.joining(" or "))
                                + ".");
    }

    /** A country's series keeps its history of currencies only under a bare code. */
    private static String rename(PendingSeries rival) {
        Quote quote = requireNonNull(rival.column().quote());
        return rival.traits().glimpse().currency().isEmpty()
                ? quote.toString()
                : rival.traits().glimpse().currency();
    }

    /** A filter, and what else it would cost. */
    private static String filter(PendingSeries kept, List<String> keys, List<PendingSeries> all) {
        Map<String, String> cells = new LinkedHashMap<>();
        keys.forEach(key -> cells.put(key, facet(kept, key)));
        long lost = all.stream()
                .filter(other -> other.column().quote() != null
                        && keys.stream().anyMatch(key -> !facet(other, key).equals(cells.get(key)))
                        && isDaily(other))
                .count();
        return Readings.where(cells)
                + (lost > 0 && !isDaily(kept) ? " (which also drops " + lost + " daily series)" : "");
    }

    private static boolean isDaily(PendingSeries candidate) {
        int[] days = candidate.column().series().days();
        return days.length > 1 && days[days.length - 1] - days[0] < 4 * days.length;
    }
}
