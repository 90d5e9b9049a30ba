package dev.defacto.data;

import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What is doubtful in the rates of one sample: only in the currencies that it needs, and on its own dates. */
final class SampleChecks {
    /** A move of the source's base shows in every column, and leaves no more than this in a cross rate. */
    private static final double CANCELLED = 0.01;

    private final List<Leg> legs;
    private final Map<String, Series> rates;
    private final int[] days;
    private final int[] daysUsed;
    private final boolean averaged;
    private final List<RateChecks.Leap> leaps;

    /** Takes the kept dates, and those whose quotes enter them, which are more in an average. A leap to or from a typo is no change of unit. */
    SampleChecks(
            List<Leg> legs,
            Map<String, Series> rates,
            int[] days,
            int[] daysUsed,
            boolean averaged,
            Set<Integer> typos) {
        this.legs = legs;
        this.rates = rates;
        this.days = days;
        this.daysUsed = daysUsed;
        this.averaged = averaged;
        leaps = legs.stream()
                .flatMap(leg -> leg.source().checks().leaps(leg.currency()).stream())
                .filter(leap -> leap.after() > daysUsed[0] && leap.before() < last())
                .filter(leap -> !typos.contains(leap.before()) && !typos.contains(leap.after()))
                .toList();
    }

    private int last() {
        return days[days.length - 1];
    }

    void refuseUnitChanges(Location where, Periods periods) {
        // No estimate spans a leap that the study excludes.
        List<RateChecks.Leap> spanned =
                leaps.stream().filter(leap -> !periods.excludes(leap.after())).toList();
        if (!spanned.isEmpty()) {
            throw new Refusal(spanned.stream()
                    .map(leap -> new Problem(
                            where,
                            leap.finding() + " No estimate can span it. " + leap.remedy()
                                    + " Or keep 'sample' to one side of it."))
                    .toList());
        }
    }

    /** An average over both units spoils the step out of its period too. */
    int[] unitChanges() {
        return IntStream.range(1, leaps.isEmpty() ? 0 : days.length)
                .filter(t -> leaps.stream()
                        .anyMatch(leap -> leap.before() < days[t]
                                && (leap.after() > days[t - 1]
                                        || (averaged && (t == 1 || leap.before() > days[t - 2])))))
                .toArray();
    }

    List<Warning> warnings(String base) {
        Set<Warning> warnings = new LinkedHashSet<>();
        for (Leg leg : legs) {
            leg.source()
                    .checks()
                    .implausibleLevel(leg.currency(), days[0], last())
                    .ifPresent(warnings::add);
            leg.source().columnOf(leg.currency()).stream()
                    .flatMap(column -> column.traits().caveats().stream())
                    .filter(caveat -> caveat.touches(days[0], last())
                            && rates.keySet().stream().anyMatch(caveat.warning()::concerns))
                    .forEach(caveat -> warnings.add(caveat.warning().about(List.of())));
        }
        leaps.forEach(leap -> warnings.add(DataWarning.UNEXPLAINED_CHANGE_OF_UNIT.of(leap.finding(), leap.remedy())));
        rates.forEach((currency, series) -> {
            IntPredicate matters = day -> day > daysUsed[0]
                    && day <= last()
                    && leaps.stream().noneMatch(leap -> leap.after() == day)
                    && !cancels(series, day);
            Anomalies.powersOfTen(new Quote(currency, base).toString(), series, matters)
                    .ifPresent(warnings::add);
        });
        return List.copyOf(warnings);
    }

    private boolean cancels(Series moved, int day) {
        int before = moved.days()[moved.floor(day) - 1];
        double move = moved.on(day) / moved.on(before);
        return rates.size() > 1
                && rates.values().stream()
                        .allMatch(other -> Math.abs(other.on(day) / other.on(before) / move - 1) < CANCELLED);
    }
}
