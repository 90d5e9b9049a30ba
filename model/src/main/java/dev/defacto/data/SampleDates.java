package dev.defacto.data;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.SeriesSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Finds the dates on which a sample has all that it needs, and says what the others lack. */
public final class SampleDates {
    /** The usual cause when rates share no dates. */
    public static final String OVERLAP = "that the sources overlap and date their months alike";

    private static final double NOTABLE_LOSS = 0.05;
    private static final double HOLE_IN_STEPS = 1.5;
    private static final int LONGEST_QUIET_INTERPOLATION_DAYS = 100;

    /** The dates that have every rate. */
    final int[] complete;

    /** The last of those in each period, where the plain series have a value too. */
    final int[] days;

    /** The periods in which the home currency is quoted. */
    private final int available;

    private final Periods periods;
    private final Map<SeriesSpec, Series> plain;
    private final IntPredicate keptHoles;
    private final Set<String> lacking = new TreeSet<>();

    /** Starts from the dates on which the home currency is quoted. */
    SampleDates(
            int[] quoted,
            Periods periods,
            List<Unit> units,
            Map<String, Series> rates,
            Map<SeriesSpec, Series> plain,
            IntPredicate keptHoles) {
        this.periods = periods;
        this.plain = plain;
        this.keptHoles = keptHoles;
        complete = quoted.length == 0 ? quoted : withAllRates(quoted, units, rates);
        days = withPlainSeries(periods.lastOfEach(complete));
        available = periods.lastOfEach(quoted).length;
    }

    private int[] withAllRates(int[] days, List<Unit> units, Map<String, Series> rates) {
        boolean[] dropped = new boolean[days.length];
        for (Unit unit : units) {
            for (int t = 0; t < days.length && days[t] < unit.revisions().firstKey(); t++) {
                dropped[t] = true;
                lacking.add("the " + unit.name() + " (whose amounts are known from "
                        + LocalDate.ofEpochDay(unit.revisions().firstKey()) + ")");
            }
            for (String currency : unit.componentsBetween(days[0], days[days.length - 1])) {
                if (dropUnquoted(unit, currency, requireNonNull(rates.get(currency)), days, dropped)) {
                    lacking.add(currency);
                }
            }
        }
        return Vectors.pick(days, Vectors.where(0, days.length, t -> !dropped[t]));
    }

    /** Returns whether the unit needs the currency on any day that lacks it. */
    private boolean dropUnquoted(Unit unit, String currency, Series rate, int[] days, boolean[] dropped) {
        double[] values = rate.on(days);
        boolean any = false;
        for (int t = 0; t < days.length; t++) {
            if (Double.isNaN(values[t]) && unit.amountsOn(days[t]).containsKey(currency) && !isKept(rate, days[t])) {
                dropped[t] = true;
                any = true;
            }
        }
        return any;
    }

    private boolean isKept(Series rate, int day) {
        int[] days = rate.days();
        int before = rate.floor(day);
        if (before < 1 || before + 2 >= days.length) {
            return false;
        }
        int length = days[before + 1] - days[before];
        int beside = Math.max(days[before] - days[before - 1], days[before + 2] - days[before + 1]);
        return keptHoles.test(length) && length > HOLE_IN_STEPS * beside;
    }

    private int[] withPlainSeries(int[] days) {
        int[] kept = days;
        for (Map.Entry<SeriesSpec, Series> entry : plain.entrySet()) {
            int before = kept.length;
            kept = Arrays.stream(kept)
                    .filter(day -> !Double.isNaN(periods.valueIn(
                            entry.getValue(), day, entry.getKey().interpolate())))
                    .toArray();
            if (kept.length < before) {
                lacking.add(entry.getKey().series());
            }
        }
        return kept;
    }

    int dropped() {
        return available - days.length;
    }

    /** What to do about a sample that has no returns. */
    String remedy() {
        return lacking.isEmpty()
                ? "Widen 'sample'" + (days.length > 1 ? ", or exclude less." : ".")
                : "Its dates lack " + Words.list(lacking) + ". Rates must share dates: check " + OVERLAP
                        + "  ('dateFormat: monthly' dates any day by the end of its month). Other series may need a lower 'frequency', or 'interpolate'.";
    }

    void warn(boolean returnsSpanGaps, Set<Warning> warnings) {
        if (dropped() > NOTABLE_LOSS * available) {
            warnings.add(DataWarning.DROPPED_PERIODS.of(Words.format(
                    "%,d of %,d periods were dropped for lack of %s.", dropped(), available, Words.list(lacking))));
        }
        List<String> gaps = Anomalies.gaps(days);
        if (returnsSpanGaps && !gaps.isEmpty()) {
            warnings.add(DataWarning.LONG_GAP.of(
                    "The sample has a long gap from " + Anomalies.listed(gaps) + "; one return spans each."));
        }
        IntPredicate inSpan = day -> day >= days[0] && day <= days[days.length - 1];
        plain.forEach((spec, series) -> {
            int[] known = Arrays.stream(series.days()).filter(inSpan).toArray();
            if (spec.interpolate()
                    && !Anomalies.gaps(known).isEmpty()
                    && Anomalies.spacing(known) < LONGEST_QUIET_INTERPOLATION_DAYS) {
                warnings.add(DataWarning.INTERPOLATED_GAP.of(spec.series() + " is interpolated across a long gap from "
                        + Anomalies.listed(Anomalies.gaps(known)) + "."));
            }
        });
    }
}
