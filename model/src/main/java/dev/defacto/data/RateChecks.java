package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Problems;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for levels that a currency never had and for changes of its unit. A currency is seen against two others, so that
 * a fault is laid on the one that has it, and so that the source's base does not matter.
 */
final class RateChecks {
    /** The factor outside all that a rate has been, from which its level is doubted. */
    private static final double FAR_OUTSIDE = 2.5;

    /** No currency has tripled in value at one step. */
    private static final double LARGEST_GAIN = 3;

    /** Devaluations have multiplied a rate by some hundreds. */
    private static final double LARGEST_LOSS = 900;

    private static final double ROUND_WITHIN = 0.03;
    private static final int WEEK = 7;
    private static final int MONTH_OR_SO = 45;
    private static final int LEVELS_SEEN = 25;
    private static final List<String> MAJORS = List.of("USD", "EUR", "GBP", "DEM", "CHF");

    /** A step between two epoch days, from one value of a rate to another, that must be a change of unit. */
    record Leap(Quote quote, int before, int after, double from, double to, String source) {
        String finding() {
            return quote + " goes from " + Words.number(from) + " to " + Words.number(to) + " on "
                    + LocalDate.ofEpochDay(after) + ", which looks like a redenomination or another change of unit.";
        }

        String remedy() {
            double fall = from / to;
            double factor = round(Math.max(fall, 1 / fall));
            return "If it is one, give source '" + source + "' 'redenominations: [{series: " + quote.units()
                    + ", date: " + LocalDate.ofEpochDay(after) + ", factor: "
                    + Words.number(fall > 1 ? factor : 1 / factor)
                    + "}]', with the official number of old units for one new as the factor. If the move is true, the factor is 1.";
        }

        /** The nearest of 1, 2 and 5 times a power of ten, if it is near. */
        private static double round(double factor) {
            double decade = Math.pow(10, Math.floor(Math.log10(factor)));
            return DoubleStream.of(1, 2, 5, 10)
                    .map(digit -> digit * decade)
                    .filter(round -> Math.abs(factor / round - 1) < 0.2)
                    .findFirst()
                    .orElse(factor);
        }
    }

    private final Source source;
    private final Map<String, List<Leap>> leaps = new ConcurrentHashMap<>();

    RateChecks(Source source) {
        this.source = source;
    }

    /** The currencies to see one against, the best first. */
    private Stream<String> references(String currency) {
        return Stream.concat(MAJORS.stream(), source.currencies().stream())
                .distinct()
                .filter(other -> !other.equals(currency) && source.quotes(other));
    }

    Series usable(String currency) {
        return new Problems().attempt(() -> source.perBase(currency)).orElse(Series.EMPTY);
    }

    /** A rate against a single other shows a fault of one of the two, which is laid on the lesser. */
    private boolean isSuspect(String currency, List<String> witnesses) {
        return witnesses.size() > 1
                || (witnesses.size() == 1
                        && !currency.equals("USD")
                        && (witnesses.get(0).equals("USD") || !source.base().equals(Optional.of(currency))));
    }

    Optional<Warning> implausibleLevel(String currency, int first, int last) {
        if (Currencies.range(currency, "USD").isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> levels = new LinkedHashMap<>();
        for (Iterator<String> others = references(currency).iterator(); others.hasNext() && levels.size() < 2; ) {
            String other = others.next();
            Currencies.Range range = Currencies.range(currency, other).orElse(null);
            double level = range == null ? Double.NaN : level(currency, other, Math.max(first, range.since()), last);
            if (range != null && !Double.isNaN(level)) {
                if (range.excess(level) <= FAR_OUTSIDE && (levels.isEmpty() || range.excess(level) <= 1)) {
                    return Optional.empty();
                }
                levels.put(other, level);
            }
        }
        List<String> witnesses = List.copyOf(levels.keySet());
        if (!isSuspect(currency, witnesses)) {
            return Optional.empty();
        }
        Quote quote = new Quote(currency, witnesses.get(0));
        double level = requireNonNull(levels.get(quote.per()));
        return source.columnOf(currency)
                .or(() -> source.columnOf(quote.per()))
                .map(column -> DataWarning.IMPLAUSIBLE_LEVEL.of(
                        Words.quote(column.key()) + " is read as about " + Words.number(level) + " " + quote
                                + ", far outside anything that this rate has been.",
                        "Check its direction, and the amount that it prices, in source '" + source.id() + "'."
                                + fittingReading(column, quote, level)));
    }

    /** The median of a cross rate on dates spread over a span; NaN if it has none there. */
    private double level(String currency, String other, int first, int last) {
        Series own = usable(currency);
        Series reference = usable(other);
        if (reference.size() == 0) {
            return Double.NaN;
        }
        int from = own.floor(Math.max(first, reference.days()[0]) - 1) + 1;
        int to = own.floor(Math.min(last, reference.days()[reference.size() - 1]));
        int step = Math.max(1, (to - from) / LEVELS_SEEN);
        double[] levels = IntStream.iterate(from, t -> t <= to, t -> t + step)
                .mapToDouble(t -> own.values()[t] / reference.on(own.days()[t]))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return levels.length == 0 ? Double.NaN : levels[levels.length / 2];
    }

    /** The directions and amounts under which the column gives an ordinary level. */
    private static String fittingReading(Column column, Quote seen, double level) {
        Quote read = requireNonNull(column.quote());
        if (column.series().size() == 0 || column.traits().glimpse().value() <= 0) {
            return "";
        }
        Currencies.Range range = Currencies.range(seen.units(), seen.per()).orElseThrow();
        Traits.Glimpse glimpse = column.traits().glimpse();
        double value = column.series().values()[Math.max(0, column.series().floor(glimpse.day()))];
        if (Math.abs(value / glimpse.value() - 1) > 0.5) {
            return "";
        }
        double sign = read.units().equals(seen.units()) || read.per().equals(seen.per()) ? 1 : -1;
        Map<String, Double> levels = new LinkedHashMap<>();
        for (int amount : new int[] {1, 100, 10, 1000, 10_000}) {
            String units = amount == 1 ? "" : amount + " ";
            levels.put(read.units() + " per " + units + read.per(), level / Math.pow(amount, sign));
            levels.put(read.per() + " per " + units + read.units(), level * Math.pow(amount / (value * value), sign));
        }
        // A history is wide, so several readings may fit. Those nearest its middle come first.
        String fitting = levels.entrySet().stream()
                .filter(reading -> range.excess(reading.getValue()) <= 1)
                .sorted(Comparator.comparingDouble(reading -> range.excess(reading.getValue())))
                .limit(2)
                .map(reading -> "'columns: {" + SuggestedKeys.key(column.key()) + ": " + reading.getKey()
                        + "}' would make it " + Words.number(reading.getValue()))
                .collect(Collectors.joining(", and "));
        return fitting.isEmpty() ? "" : " " + fitting + ".";
    }

    /** The changes of a currency's unit that neither Defacto nor the study knows. */
    List<Leap> leaps(String currency) {
        return leaps.computeIfAbsent(currency, this::findLeaps);
    }

    private List<Leap> findLeaps(String currency) {
        boolean isBase = source.base().equals(Optional.of(currency));
        Series moving = usable(isBase ? references(currency).findFirst().orElse(currency) : currency);
        double[] values = moving.values();
        List<Leap> found = new ArrayList<>();
        for (int t = 1; t < values.length; t++) {
            if (differ(values[t - 1], values[t])
                    && (t + 1 == values.length || differ(values[t - 1], values[t + 1]))
                    && (t == 1 || differ(values[t - 2], values[t]))) {
                leap(currency, moving.days()[t - 1], moving.days()[t]).ifPresent(found::add);
            }
        }
        return found;
    }

    /** A value that is back at once is a typo, which has a warning of its own. */
    private static boolean differ(double one, double other) {
        return one > 2 * other || other > 2 * one;
    }

    private Optional<Leap> leap(String currency, int before, int after) {
        List<Leap> seen = references(currency)
                .map(other -> new Leap(
                        new Quote(currency, other),
                        before,
                        after,
                        usable(currency).on(before) / usable(other).on(before),
                        usable(currency).on(after) / usable(other).on(after),
                        source.id()))
                .filter(leap -> Double.isFinite(leap.from() / leap.to()))
                .limit(2)
                .toList();
        boolean unexplained = isSuspect(
                        currency, seen.stream().map(leap -> leap.quote().per()).toList())
                && isChangeOfUnit(seen.get(0))
                && seen.stream().allMatch(leap -> differ(leap.from(), leap.to()))
                && !isTrue(currency, before, after);
        return unexplained ? Optional.of(seen.get(0)) : Optional.empty();
    }

    /** A rise may be a devaluation, unless it is too large for one or is a round multiple. */
    private static boolean isChangeOfUnit(Leap leap) {
        double rise = leap.to() / leap.from();
        int days = leap.after() - leap.before();
        return rise <= 1 / LARGEST_GAIN
                || (days <= MONTH_OR_SO && (rise >= LARGEST_LOSS || Math.abs(rise / 100 - 1) < ROUND_WITHIN))
                || (days <= WEEK && Math.abs(rise / 10 - 1) < ROUND_WITHIN);
    }

    private boolean isTrue(String currency, int before, int after) {
        return ChangeOfUnit.of(currency).stream()
                        .anyMatch(change -> change.factor() == 1 && change.isNear(before, after))
                || source.columns().stream()
                        .filter(column ->
                                column.quote() != null && column.quote().involves(currency))
                        .flatMap(column -> column.traits().trueMoves().stream())
                        .anyMatch(day -> day > before && day <= after);
    }
}
