package dev.defacto.tabulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.published.Regimes;
import dev.defacto.countries.Grouping;
import dev.defacto.countries.Months;
import dev.defacto.crises.CrisesOptions;
import dev.defacto.crises.CrisesResult;
import dev.defacto.data.Series;
import dev.defacto.spec.Warning;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegimeCountsTest {
    private static final Months ALWAYS = new Months(YearMonth.of(1900, 1), YearMonth.of(2100, 1));

    private static ClassifyResult.Segment period(String first, String last, Verdict regime, String anchor) {
        return new ClassifyResult.Segment(
                YearMonth.parse(first).atEndOfMonth(),
                YearMonth.parse(last).atEndOfMonth(),
                1,
                regime,
                anchor,
                null,
                "USD",
                "USD",
                0,
                0,
                0,
                null,
                List.of(),
                "",
                YearMonth.parse(first).minusMonths(1).atEndOfMonth(),
                null,
                null,
                Series.EMPTY,
                null);
    }

    private static ClassifyResult result(String currency, ClassifyResult.Segment... periods) {
        return new ClassifyResult(
                currency,
                1,
                null,
                List.of(),
                new ClassifyResult.Settings(ClassifyOptions.Rule.DEFACTO, null, null, null, null, null, 6, List.of()),
                List.of(periods),
                null,
                null,
                Series.EMPTY,
                List.of());
    }

    /** 2000 has only six months, and 2002 is split evenly, so that the later verdict wins. */
    private static final ClassifyResult THAILAND = result(
            "THB",
            period("2000-07", "2001-03", Verdict.FIXED, "USD"),
            period("2001-04", "2002-06", Verdict.FIXED, "EUR"),
            period("2002-07", "2003-12", Verdict.FLOATING, null),
            period("2004-01", "2004-07", Verdict.FIXED, "USD"));

    /** It has no verdict in 2003. */
    private static final ClassifyResult KOREA = result(
            "KRW",
            period("2001-01", "2002-12", Verdict.FLOATING, null),
            period("2004-01", "2004-12", Verdict.FLOATING, null));

    @Test
    void sharesTransitionsAndDurationsAreThoseCountedByHand() {
        Tabulation numbers = RegimeCounts.of(
                List.of(THAILAND, KOREA), List.of(), Regimes.DE_FACTO, ALWAYS, new Census(List.of(), null));
        assertThat(numbers.of(Topic.REGIMES).overall().get("all").get("fixed")).isCloseTo(31 / 85.0, within(1e-12));
        assertThat(numbers.of(Topic.ANCHORS).overall().get("all").get("EUR")).isCloseTo(15 / 85.0, within(1e-12));
        assertThat(numbers.of(Topic.REGIMES).years().get("all")).containsOnlyKeys(2001, 2002, 2003, 2004);
        assertThat(numbers.of(Topic.REGIMES).years().get("all").values())
                .extracting(shares -> shares.get("fixed"))
                .containsExactly(0.5, 0.0, 0.0, 0.5);
        assertThat(numbers.of(Topic.ANCHORS).years().get("all").get(2001))
                .containsEntry("EUR", 0.5)
                .containsEntry("none", 0.5);
        assertThat(numbers.persistence().get("all").transitions().get("fixed"))
                .containsEntry("fixed", 0)
                .containsEntry("floating", 1);
        assertThat(numbers.persistence().get("all").transitions().get("floating"))
                .containsEntry("floating", 2)
                .containsEntry("fixed", 1);
        assertThat(numbers.persistence().get("all").durations().get("fixed"))
                .extracting(KaplanMeier::spells, KaplanMeier::complete, KaplanMeier::longestMonths)
                .containsExactly(2, 0, 24);
        assertThat(numbers.persistence().get("all").durations().get("floating"))
                .extracting(
                        KaplanMeier::spells, KaplanMeier::startUnseen, KaplanMeier::complete, KaplanMeier::medianMonths)
                .containsExactly(3, 2, 1, 18);
    }

    @Test
    void aPairOfYearsAndASpellCountInTheDecadeOfTheirStart() {
        ClassifyResult baht = result(
                "THB",
                period("1997-01", "1998-12", Verdict.FLOATING, null),
                period("1999-01", "2001-12", Verdict.FIXED, "USD"),
                period("2002-01", "2002-12", Verdict.FLOATING, null));
        Map<String, Persistence> decades = RegimeCounts.of(
                        List.of(baht),
                        List.of(),
                        Regimes.DE_FACTO,
                        ALWAYS,
                        new Census(List.of(Grouping.decades()), null))
                .persistence();
        assertThat(decades).containsOnlyKeys("1990s", "2000s", "all");
        assertThat(decades.get("1990s").transitions().get("fixed"))
                .containsEntry("fixed", 1)
                .containsEntry("floating", 0);
        assertThat(decades.get("2000s").transitions().get("fixed"))
                .containsEntry("fixed", 1)
                .containsEntry("floating", 1);
        assertThat(decades.get("1990s").durations().get("fixed").medianMonths()).isEqualTo(36);
        assertThat(decades.get("2000s").durations()).containsOnlyKeys("floating");
    }

    /** A regime that ends with this chance each month has a median of 60 months. The estimate has a standard error of under two. */
    @Test
    void theMedianOfSimulatedSpellsIsRecovered() {
        double hazard = 1 - Math.pow(0.5, 1 / 60.0);
        Random random = new Random(1);
        List<ClassifyResult> results = new ArrayList<>();
        for (int currency = 0; currency < 4000; currency++) {
            List<ClassifyResult.Segment> periods = new ArrayList<>();
            YearMonth start = YearMonth.of(2000, 1);
            for (YearMonth month = start; month.getYear() < 2020; month = month.plusMonths(1)) {
                if (random.nextDouble() < hazard || month.equals(YearMonth.of(2019, 12))) {
                    Verdict regime = (currency + periods.size()) % 2 == 0 ? Verdict.FIXED : Verdict.FLOATING;
                    periods.add(period(start.toString(), month.toString(), regime, null));
                    start = month.plusMonths(1);
                }
            }
            results.add(result("C" + currency, periods.toArray(ClassifyResult.Segment[]::new)));
        }
        assertThat(RegimeCounts.of(results, List.of(), Regimes.DE_FACTO, ALWAYS, new Census(List.of(), null))
                        .persistence()
                        .get("all")
                        .durations()
                        .values())
                .allSatisfy(lifetime -> assertThat(lifetime.medianMonths()).isBetween(55, 65));
    }

    @Test
    void weightsApplyWithinADateSoThatTheirGrowthDoesNotCount() {
        List<ClassifyResult> results = List.of(
                result(
                        "THB",
                        period("2001-01", "2001-12", Verdict.FIXED, "USD"),
                        period("2002-01", "2003-12", Verdict.FLOATING, null)),
                result("KRW", period("2001-01", "2002-12", Verdict.FLOATING, null)));
        Census census = new Census(
                List.of(),
                new Weights("gdp", Map.of("TH", Map.of(2001, 1.0, 2002, 100.0), "KR", Map.of(2001, 3.0, 2002, 300.0))));
        Tabulation numbers = RegimeCounts.of(results, List.of(), Regimes.DE_FACTO, ALWAYS, census);
        assertThat(numbers.of(Topic.REGIMES).years().get("all").get(2001).get("fixed"))
                .isEqualTo(0.25);
        assertThat(numbers.of(Topic.REGIMES).overall().get("all").get("fixed")).isEqualTo(0.125);
        assertThat(census.warnings(Set.of("all"), Set.of()))
                .map(Warning::text)
                .containsExactly("Left out of the weighted numbers for lack of a weight: THB in 2003.");
    }

    @Test
    void aUnionWeighsAsMuchAsItsMembersOfTheYear() {
        Weights weights =
                new Weights("gdp", Map.of("DE", Map.of(2000, 5.0), "GR", Map.of(2000, 1.0), "ME", Map.of(2000, 9.0)));
        assertThat(weights.of("EUR", 2000)).contains(5.0);
        assertThat(weights.of("EUR", 2005)).contains(6.0);
        assertThat(weights.of("DEM", 1990)).contains(5.0);
    }

    @Test
    void aCrisisCountsUnderTheRegimeOfTheYearBefore() {
        CrisesResult crises = new CrisesResult(
                "THB",
                4,
                null,
                List.of(),
                new CrisesResult.Settings(
                        CrisesOptions.Criterion.DEPRECIATION, "USD", null, 0.3, 0.1, null, null, null, 2),
                List.of(new CrisesResult.Crisis(2002, 7, 0.5, null)),
                IntStream.rangeClosed(2001, 2004)
                        .mapToObj(year -> new CrisesResult.Judged(year, year == 2003))
                        .toList());
        assertThat(CrisisCounts.of(
                                List.of(crises),
                                List.of(THAILAND),
                                Regimes.DE_FACTO,
                                ALWAYS,
                                new Census(List.of(), null))
                        .crises()
                        .get("all"))
                .isEqualTo(Map.of(
                        "fixed",
                        new Tabulation.Frequency(1, 1, 0, 1, 1, 1.0, null),
                        "floating",
                        new Tabulation.Frequency(2, 0, 0, 0, 1, 0.0, null),
                        "all",
                        new Tabulation.Frequency(3, 1, 0, 1 / 3.0, 2, 0.5, null)));
    }
}
