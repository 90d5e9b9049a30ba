package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Finds the columns of a source that are read upside down. One sign is a level that the rate never had, while its
 * inverse did. Where both are possible, the other is that rates per dollar move together, since the dollar is in all of
 * them.
 */
final class Inversions {
    /** What the levels say of a column's direction. */
    private enum Level {
        UPRIGHT(1),
        INVERTED(-1),
        EITHER(0),
        NEITHER(0);

        final int sign;

        Level(int sign) {
            this.sign = sign;
        }
    }

    /** The correlation and its t ratio that must both be passed. */
    private record Evidence(double correlation, double t) {}

    private static final int FEWEST_QUOTES = 20;
    /** A reading fits if this share of the quotes lie within a twentieth of what the rate has been. */
    private static final double FITTING_SHARE = 0.9;

    private static final double SLACK = 1.05;
    /** Levels alone turn a column over only if most lie outside by this factor. */
    private static final double FAR = 1.2;
    /** Rates that the markets quote in dollars have kept, in these years, to ranges that overlap their inverses less. */
    private static final Map<String, Currencies.Range> RECENT = Map.of(
            "EUR", Currencies.Range.since(1987, 0.62, 1.22),
            "AUD", Currencies.Range.since(1987, 0.9, 2.1),
            "NZD", Currencies.Range.since(1987, 1.12, 2.6));

    private static final int RECENT_UNTIL = (int) LocalDate.of(2026, 1, 1).toEpochDay();
    /** Chosen so that no right extract of the BIS's, the Federal Reserve's or the IMF's rates that was tried is refused. */
    private static final Evidence TELLING = new Evidence(0.45, 5);
    /** Less is needed for those rates, which are often upside down and never move against the others. */
    private static final Evidence TELLING_IF_USUAL = new Evidence(0.2, 3);

    private static final Evidence TELLING_IF_ONE_OF_SEVERAL = new Evidence(0.2, 1.5);
    /** It rises when most others fall, so it says little of their direction. */
    private static final String HAVEN = "JPY";

    private final Source source;
    private final String base;
    private final Map<String, Level> levels = new LinkedHashMap<>();
    private final Map<String, String> evidence = new TreeMap<>();
    /** The epoch days of the source, and on each the sum of the signs of the moves of the rates whose direction is known. */
    private final Series witnesses;

    Inversions(Source source) {
        this.source = source;
        base = source.base().orElseThrow();
        source.currencies().stream()
                .filter(currency -> !currency.equals(base) && rate(currency).size() >= FEWEST_QUOTES)
                .forEach(currency -> levels.put(currency, level(currency)));
        long unreal = Collections.frequency(levels.values(), Level.NEITHER);
        if (unreal > 0
                && unreal
                        >= levels.values().stream()
                                .filter(level -> level.sign != 0)
                                .count()) {
            // Indexes or made-up rates, whose levels say nothing.
            levels.clear();
        }
        int[] days = source.checks().usable(base).days();
        witnesses = new Series(days, new double[days.length]);
        levels.keySet().forEach(currency -> Vectors.add(witnesses.values(), sign(currency), moves(currency)));
        levels.forEach((currency, level) -> {
            if (level == Level.INVERTED && !movesWithOthers(currency, 1)) {
                evidence.put(currency, "stands at levels that only its inverse has had");
            } else if (level == Level.EITHER && movesWithOthers(currency, -1)) {
                evidence.put(currency, "rises when the other rates fall");
            }
        });
    }

    private Series rate(String currency) {
        return source.checks().usable(currency);
    }

    private Level level(String currency) {
        Currencies.Range ever = Currencies.range(currency, base).orElse(null);
        if (ever == null) {
            return Level.EITHER;
        }
        Currencies.Range recent = base.equals("USD") ? RECENT.getOrDefault(currency, ever) : ever;
        Series rate = rate(currency);
        int first = rate.floor(ever.since() - 1) + 1;
        int upright = 0;
        int inverted = 0;
        int far = 0;
        for (int t = first; t < rate.size(); t++) {
            Currencies.Range range = rate.days()[t] >= recent.since() && rate.days()[t] < RECENT_UNTIL ? recent : ever;
            far += range.excess(rate.values()[t]) > FAR ? 1 : 0;
            upright += range.excess(rate.values()[t]) <= SLACK ? 1 : 0;
            inverted += range.excess(1 / rate.values()[t]) <= SLACK ? 1 : 0;
        }
        double needed = FITTING_SHARE * (rate.size() - first);
        if (inverted < needed) {
            return upright >= needed ? Level.UPRIGHT : Level.NEITHER;
        }
        return 2 * far > rate.size() - first ? Level.INVERTED : Level.EITHER;
    }

    private int sign(String currency) {
        return currency.equals(HAVEN) ? 0 : requireNonNull(levels.get(currency)).sign;
    }

    /** The sign of a rate's move up to each date of the source, which no devaluation or typo can outweigh. */
    private double[] moves(String currency) {
        double[] rate = rate(currency).on(witnesses.days());
        return Vectors.of(rate.length, t -> t == 0 ? 0 : rate[t] > rate[t - 1] ? 1 : rate[t] < rate[t - 1] ? -1 : 0);
    }

    /** Whether a rate clearly moves with the witnesses, or for a direction of -1 against them. */
    private boolean movesWithOthers(String currency, int direction) {
        if (!base.equals("USD")) {
            // A base that is itself a basket lies between its parts, which then move in opposite directions.
            return false;
        }
        double[] own = moves(currency);
        double[] others = Vectors.plus(witnesses.values(), -sign(currency), own);
        int[] moved = Vectors.where(0, own.length, t -> own[t] != 0 && others[t] != 0);
        if (moved.length < FEWEST_QUOTES) {
            return false;
        }
        double r = direction
                * new PearsonsCorrelation().correlation(Vectors.pick(own, moved), Vectors.pick(others, moved));
        Evidence needed = !RECENT.containsKey(currency)
                ? TELLING
                : levels.containsValue(Level.INVERTED) ? TELLING_IF_ONE_OF_SEVERAL : TELLING_IF_USUAL;
        return r > needed.correlation() && r * Math.sqrt(moved.length - 2.0) > needed.t() * Math.sqrt(1 - r * r);
    }

    /** If a currency's column is upside down, the fault and its remedy for all that are. */
    Optional<String> concerning(String currency) {
        if (!evidence.containsKey(currency)) {
            return Optional.empty();
        }
        List<String> findings = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        evidence.forEach((name, sign) -> source.columnOf(name).ifPresent(column -> {
            Quote read = requireNonNull(column.quote());
            findings.add("Read as " + read + ", " + Words.quote(column.key()) + " " + sign + ".");
            keys.add(SuggestedKeys.key(column.key()) + ": " + read.inverse());
        }));
        return Optional.of("source '" + source.id() + "' has " + Words.count(keys.size(), "column") + " upside down. "
                + String.join(" ", findings) + " Give the source 'columns: {" + String.join(", ", keys)
                + "}'. If its rates are made up, give it 'simulated: true'.");
    }
}
