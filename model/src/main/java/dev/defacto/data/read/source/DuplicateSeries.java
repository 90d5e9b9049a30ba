package dev.defacto.data.read.source;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Column;
import dev.defacto.data.Quote;
import dev.defacto.data.Series;
import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.Timing;
import dev.defacto.data.read.shape.SeriesLabel;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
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
        Map<Set<String>, List<PendingSeries>> byPair = new LinkedHashMap<>();
        for (PendingSeries series : all) {
            Quote quote = series.column().quote();
            if (quote != null) {
                byPair.computeIfAbsent(Set.of(quote.units(), quote.per()), pair -> new ArrayList<>())
                        .add(series);
            }
        }
        IdentityHashMap<PendingSeries, PendingSeries> settled = new IdentityHashMap<>();
        for (List<PendingSeries> rivals : byPair.values()) {
            if (rivals.size() < 2) {
                continue;
            }
            rivals.forEach(rival -> settled.put(rival, rival.plain()));
            List<PendingSeries> tied = best(rivals, spec, notes);
            // The members of a union all quote one rate.
            if (tied.size() == 1
                    || (tied.stream().allMatch(PendingSeries::byCountry)
                            && facets(tied).isEmpty())) {
                PendingSeries longest =
                        least(tied, rival -> -rival.column().series().size()).get(0);
                settled.put(longest, continued(longest, tied));
            } else {
                String choice = choice(tied, all);
                tied.forEach(
                        rival -> settled.put(rival, rival.faulty(spec.origin().at(), choice)));
            }
        }
        return all.stream().map(series -> settled.getOrDefault(series, series)).toList();
    }

    private static List<PendingSeries> best(List<PendingSeries> rivals, SourceSpec spec, List<String> notes) {
        List<PendingSeries> best = least(rivals, rival -> rival.rank() == PendingSeries.CHOSEN ? 0 : 1);
        best = least(
                best,
                rival -> rival.column().series().size() == 0 && rival.column().fault() == null ? 1 : 0);
        best = least(best, PendingSeries::rank);
        List<PendingSeries> finest = least(best, rival -> frequency(rival.column()));
        if (finest.size() < best.size()) {
            notes.add(
                    "Of a rate's several frequencies, the highest is read. For another, filter the rows with 'where'.");
        }
        if (spec.averages() == null) {
            return finest;
        }
        Timing wanted = spec.averages() ? Timing.AVERAGE : Timing.END_OF_PERIOD;
        return least(finest, rival -> rival.traits().timing() == wanted ? 0 : 1);
    }

    /** The longest series of a union may end early, as that of the Netherlands Antilles does. */
    private static PendingSeries continued(PendingSeries longest, List<PendingSeries> members) {
        Column column = longest.column();
        Series whole = column.series();
        for (PendingSeries member : whole.size() == 0 ? List.<PendingSeries>of() : members) {
            Series other = member.column().series();
            int from = other.floor(whole.days()[whole.size() - 1]) + 1;
            if (from < other.size() && Objects.equals(member.column().quote(), column.quote())) {
                whole = whole.orElse(other.slice(from, other.size()));
            }
        }
        return longest.with(column.with(whole));
    }

    private static List<PendingSeries> least(List<PendingSeries> rivals, ToIntFunction<PendingSeries> score) {
        int least = rivals.stream().mapToInt(score).min().orElseThrow();
        return rivals.stream().filter(rival -> score.applyAsInt(rival) == least).toList();
    }

    /** Daily is 0, and each longer period one more.  */
    private static int frequency(Column column) {
        int spacing = column.spacing();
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
                .filter(key -> kinds(rivals, key) > 1)
                .toList();
    }

    private static long kinds(List<PendingSeries> rivals, String key) {
        return rivals.stream().map(rival -> facet(rival, key)).distinct().count();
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
                .filter(key -> kinds(rivals, key) == rivals.size())
                .findFirst()
                .map(List::of)
                .orElse(facets);
        return "several series give " + quote + ": "
                + Words.quoteAll(rivals.stream().map(rival -> rival.column().name()))
                + ". Choose one with "
                + rivals.stream()
                        .limit(MOST_OFFERED)
                        .map(rival -> "'columns: {"
                                + SuggestedKeys.key(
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
        return SuggestedKeys.where(cells)
                + (lost > 0 && !isDaily(kept) ? " (which also drops " + lost + " daily series)" : "");
    }

    private static boolean isDaily(PendingSeries candidate) {
        int[] days = candidate.column().series().days();
        return days.length > 1 && days[days.length - 1] - days[0] < 4 * days.length;
    }
}
