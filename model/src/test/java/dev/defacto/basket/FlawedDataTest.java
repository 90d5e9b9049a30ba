package dev.defacto.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.Fixture;
import dev.defacto.data.Omission;
import dev.defacto.stats.Vectors;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each flaw of real files is added to a simulated basket. The defaults must give the true weights, and no false break. */
class FlawedDataTest {
    private static final int RETURNS = 600;
    private static final int SAMPLES = 12;
    private static final List<LocalDate> DATES = Fixture.weekdays("2001-01-01", RETURNS + 1);
    private static final Map<String, Double> WEIGHTS = Map.of("USD", 0.5, "EUR", 0.4, "JPY", 0.1);
    /** With leads and lags a weight has a standard error of about 0.02. */
    private static final double TOLERANCE = 0.07;

    /** The logs of AAA, EUR and JPY per dollar, and where in them the flaw goes. */
    private record Rates(double[] home, double[] euro, double[] yen, int at) {
        void devalue(int from, double size) {
            IntStream.range(from, home.length).forEach(t -> home[t] += size);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker")
    private enum Flaw {
        NONE(null, rates -> {}),
        TYPO(Omission.Reason.TYPO, rates -> rates.home[rates.at] += 0.1),
        DECIMAL_MARK_FOR_TWO_DAYS(
                Omission.Reason.TYPO,
                rates -> IntStream.of(0, 1).forEach(k -> rates.home[rates.at + k] += Math.log(10))),
        TYPO_IN_AN_ANCHOR(Omission.Reason.TYPO, rates -> rates.yen[rates.at] -= 0.2),
        DEVALUATION(Omission.Reason.JUMP, rates -> rates.devalue(rates.at, 0.4)),
        TWO_EQUAL_DEVALUATIONS(
                Omission.Reason.JUMP, rates -> IntStream.of(0, 30).forEach(k -> rates.devalue(rates.at + k, 0.1))),
        LONG_GAP(Omission.Reason.GAP, rates -> {
            rates.devalue(rates.at, 0.03);
            Arrays.fill(rates.home, rates.at - 40, rates.at, Double.NaN);
        }),
        A_DAY_LATE(null, rates -> System.arraycopy(rates.home, 0, rates.home, 1, RETURNS));

        final Omission.Reason reason;
        final Consumer<Rates> spoil;

        Flaw(Omission.Reason reason, Consumer<Rates> spoil) {
            this.reason = reason;
            this.spoil = spoil;
        }
    }

    @TempDir
    Path folder;

    private static double[] walk(double volatility, Random random) {
        double[] logs = Vectors.of(RETURNS + 1, t -> volatility * random.nextGaussian());
        Arrays.parallelPrefix(logs, Double::sum);
        return logs;
    }

    private Rates write(int seed, Consumer<Rates> spoil) {
        Random random = new Random(seed);
        double[] euro = walk(0.006, random);
        double[] yen = walk(0.006, random);
        double[] home =
                Vectors.plus(Vectors.plus(walk(0.001, random), WEIGHTS.get("EUR"), euro), WEIGHTS.get("JPY"), yen);
        Rates rates = new Rates(home, euro, yen, 50 + random.nextInt(RETURNS - 100));
        spoil.accept(rates);
        StringBuilder csv = new StringBuilder("date,AAA,EUR,JPY\n");
        for (int t = 0; t <= RETURNS; t++) {
            csv.append(DATES.get(t) + "," + (Double.isNaN(home[t]) ? "" : 20 * Math.exp(home[t])) + ","
                    + Math.exp(euro[t]) + "," + 120 * Math.exp(yen[t]) + "\n");
        }
        new Fixture(folder).write("rates.csv", csv.toString());
        return rates;
    }

    private BasketResult result(String options) {
        return new Fixture(folder)
                .result(
                        "data: {own: {file: rates.csv, per: USD}}\ncountries: [AAA]\nanchors: [USD, EUR, JPY]\nanalyses: {a: {method: basket, "
                                + options + "}}",
                        BasketResult.class);
    }

    @ParameterizedTest
    @EnumSource(Flaw.class)
    void theDefaultsSeeThroughAFlaw(Flaw flaw) {
        int withBreaks = 0;
        for (int seed = 0; seed < SAMPLES; seed++) {
            Rates rates = write(seed, flaw.spoil);
            BasketResult whole = result("breaks: {max: 0}");
            WEIGHTS.forEach((anchor, weight) -> assertThat(
                            whole.segments().get(0).weights().get(anchor).estimate())
                    .isCloseTo(weight, within(TOLERANCE)));
            assertThat(whole.leftOut().stream().findFirst())
                    .isEqualTo(
                            Optional.ofNullable(flaw.reason).map(reason -> new Omission(DATES.get(rates.at), reason)));
            withBreaks += result("breaks: {replicates: 99}").breaks().isEmpty() ? 0 : 1;
        }
        // At the 5% level, more than two of twelve have a chance of 2%.
        assertThat(withBreaks).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"TYPO", "DEVALUATION", "LONG_GAP"})
    void thePlainEstimatorKeepsEveryReturn(Flaw flaw) {
        Rates rates = write(1, flaw.spoil);
        BasketResult plain = result("breaks: {max: 0}, leadsAndLags: 0, sample: {outliers: keep}");
        assertThat(plain.leftOut()).isEmpty();
        assertThat(plain.observations()).isEqualTo(Vectors.completeRows(List.of(rates.home)).length - 1);
    }

    @Test
    void aBreakInTheLastReturnsIsFoundUnlessTheTrimmingIsGiven() {
        int last = RETURNS - 45;
        write(
                1,
                rates -> IntStream.range(last, RETURNS + 1)
                        .forEach(t -> rates.home[t] += 0.5 * (rates.euro[t] - rates.euro[last])));
        BasketResult found = result("breaks: {}");
        assertThat(found.breaks())
                .singleElement()
                .satisfies(date -> assertThat(date).isBetween(DATES.get(last - 3), DATES.get(last + 3)));
        assertThat(found.segments().get(1).weights().get("EUR").estimate()).isCloseTo(0.9, within(TOLERANCE));
        assertThat(result("breaks: {trim: 15%}").segments()).allMatch(segment -> segment.observations() >= 90);
    }

    /** Switzerland held the franc to the euro until the morning of 15 January 2015. */
    @Test
    void theFrancUnderItsFloorFollowsTheEuro() {
        BasketResult franc = new Fixture(folder)
                .result(
                        Fixture.ECB
                                + "countries: [CHF]\nsample: {from: 2014, to: 2015-01-15}\nanalyses: {a: {method: basket, breaks: {max: 0}}}",
                        BasketResult.class);
        assertThat(franc.segments().get(0).weights().get("EUR").estimate()).isCloseTo(1, within(0.1));
        assertThat(franc.leftOut()).containsExactly(new Omission(LocalDate.of(2015, 1, 15), Omission.Reason.JUMP));
    }
}
