package dev.defacto.crises;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A currency's crises.
 *
 * @param observations the years that could be judged
 * @param years each of those
 */
public record CrisesResult(
        String currency,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Settings settings,
        List<Crisis> crises,
        @Detail List<Judged> years)
        implements Result {

    /** The rule that was applied; the limits that it does not use are absent. */
    public record Settings(
            CrisesOptions.Criterion rule,
            String reference,
            CrisesOptions.@Nullable YearlyRate yearlyRate,
            @Nullable Double threshold,
            @Nullable Double acceleration,
            @Nullable Double deviations,
            @Nullable Double floor,
            @Nullable Boolean splitInflation,
            int window) {
        static Settings of(CrisesOptions keys, String reference) {
            boolean pressure = keys.rule() == CrisesOptions.Criterion.PRESSURE;
            return new Settings(
                    keys.rule(),
                    reference,
                    pressure ? null : keys.yearlyRate(),
                    pressure ? null : keys.threshold(),
                    pressure ? null : keys.acceleration(),
                    pressure ? keys.deviations() : null,
                    pressure ? keys.floor() : null,
                    pressure ? keys.splitInflation() : null,
                    keys.window());
        }

        /** The rule in words, for the notes of a table. */
        public String definition() {
            String skipped = window == 2 ? "year after one is" : window - 1 + " years after one are";
            return (deviations == null ? byDepreciation() : byPressure(deviations))
                    + (window == 1 ? "" : " The " + skipped + " not counted.");
        }

        private String byDepreciation() {
            return Words.format(
                    "A crisis is a year in which the price of %s rises by at least %s %s, and by at least %s percentage points more than in the year before (after Laeven and Valencia 2020).",
                    reference,
                    Words.percent(requireNonNull(threshold)),
                    yearlyRate == CrisesOptions.YearlyRate.AVERAGE
                            ? "between yearly averages"
                            : "from December to December",
                    Words.number(100 * requireNonNull(acceleration)));
        }

        private String byPressure(double limit) {
            double least = requireNonNull(floor);
            return "A crisis begins in a month in which the percentage rise in the price of " + reference
                    + ", less that of reserves scaled to the same volatility, passes its mean by " + Words.number(limit)
                    + " standard deviations (after Kaminsky and Reinhart 1999)."
                    + (least > 0
                            ? " The rise or the loss of reserves must be at least " + Words.percent(least) + "."
                            : "")
                    + (requireNonNull(splitInflation) ? " Months of high inflation are judged apart." : "");
        }
    }

    /**
     * The start of a crisis.
     *
     * @param month from 1 to 12: that of the year's largest rise, or the first with excess pressure; absent without monthly rates
     * @param depreciation the rise of the rate as a share: over the year, or under the rule of pressure in that month
     * @param reserves under the rule of pressure, their change in that month as a share
     */
    public record Crisis(
            int year,
            @Nullable Integer month,
            double depreciation,
            @Nullable Double reserves) {}

    /**
     * A year that could be judged.
     *
     * @param inWindow whether it follows a counted crisis too closely to be counted itself
     */
    public record Judged(int year, boolean inWindow) {}

    public Optional<Crisis> in(int year) {
        return crises.stream().filter(crisis -> crisis.year() == year).findFirst();
    }

    @Override
    public String summary() {
        return crises.isEmpty()
                ? "no crisis"
                : (crises.size() == 1 ? "a crisis in " : "crises in ")
                        + Words.list(crises.stream()
                                .map(crisis -> String.valueOf(crisis.year()))
                                .toList());
    }
}
