package dev.defacto.classify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import dev.defacto.method.Result;
import dev.defacto.regimes.Regime;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.study.Outcome;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regimes that their banks announced, in the ECB's rates. The episodes are model-labelled from those announcements. */
class KnownEpisodesTest {
    private static Outcome outcome;

    @BeforeAll
    static void classifyAll(@TempDir Path folder) {
        outcome = new Fixture(folder)
                .run(
                        Fixture.ECB
                                + "sample: {to: 2020}\ncountries: all\nanalyses: {a: {method: classify}, b: {method: regimes, countries: [AUD, RUB, SGD, DKK]}}");
    }

    private static <R extends Result> R result(int analysis, String currency, Class<R> type) {
        return type.cast(outcome.analyses().get(analysis).results().stream()
                .filter(result -> result.currency().equals(currency))
                .findFirst()
                .orElseThrow());
    }

    /**
     * A window runs from the first whole month after an announcement to the last whole month before the next, within the
     * ECB's data. Nine in ten of its months must have a verdict that the announcement admits.
     */
    @ParameterizedTest
    @CsvSource({
        "AUD, 1999-01, 2020-12, FLOATING, , floated in December 1983",
        "CAD, 1999-01, 2020-12, FLOATING, , no intervention since September 1998",
        "SEK, 1999-01, 2020-12, FLOATING, , floated on 19 November 1992",
        "ZAR, 1999-01, 2020-12, FLOATING FALLING, , no target for the rate",
        "DKK, 1999-01, 2020-12, FIXED, EUR, ERM II from 1 January 1999",
        "HKD, 1999-01, 2020-12, FIXED, USD, linked rate since October 1983",
        "BGN, 2000-08, 2020-12, FIXED, EUR, currency board since July 1997; quoted from 19 July 2000",
        "LTL, 1999-01, 2002-01, FIXED, USD, currency board on the dollar until 2 February 2002",
        "LTL, 2002-03, 2014-12, FIXED, EUR, on the euro until its adoption in 2015",
        "LVL, 1999-01, 2004-12, FIXED, basket, pegged to the SDR until the end of 2004",
        "LVL, 2005-01, 2013-12, FIXED, EUR, pegged to the euro until its adoption in 2014",
        "CNY, 2005-08, 2008-06, CRAWL MANAGED, USD, reform of 21 July 2005; appreciation halted in July 2008",
        "CNY, 2008-08, 2010-05, FIXED, USD, held until the statement of 19 June 2010",
        "CZK, 2013-12, 2017-03, FIXED MANAGED CRAWL, EUR, floor from 7 November 2013 to 6 April 2017",
        "CZK, 2017-05, 2020-12, FLOATING, , floor ended on 6 April 2017",
        "CNY, 2010-07, 2013-12, CRAWL MANAGED, USD, appreciation resumed after the statement of 19 June 2010",
        "CHF, 2011-10, 2014-12, FIXED MANAGED, EUR, floor from 6 September 2011 to 15 January 2015",
        "HUF, 2000-01, 2001-04, CRAWL, EUR, crawl against the euro alone from 2000; band widened on 4 May 2001",
        "HUF, 2008-03, 2020-12, FLOATING, , band abolished on 26 February 2008",
        "TRY, 2000-01, 2001-01, CRAWL MANAGED, basket, pre-announced crawl from January 2000",
        "TRY, 2001-03, 2020-12, FLOATING FALLING, , floated on 22 February 2001",
        "RUB, 2005-05, 2008-10, FIXED MANAGED CRAWL, basket, dollar-euro basket from February 2005; devalued from 11 November 2008",
        "RUB, 2014-12, 2020-12, FLOATING FALLING, , floated on 10 November 2014",
        "SGD, 1999-01, 2020-12, MANAGED CRAWL, basket, basket and band and crawl since 1981"
    })
    void theMonthsOfAnAnnouncedRegimeHaveItsVerdict(
            String currency, YearMonth first, YearMonth last, String admitted, String anchor, String announcement) {
        long right =
                result(0, currency, ClassifyResult.class).months().subMap(first, true, last, true).values().stream()
                        .filter(period ->
                                admitted.contains(period.regime().name()) && Objects.equals(period.anchor(), anchor))
                        .count();
        assertThat((double) right)
                .as(announcement)
                .isGreaterThanOrEqualTo(0.9 * (first.until(last, ChronoUnit.MONTHS) + 1));
    }

    /** The ECB fixes its rates in the early afternoon, so a change may show on the next working day. */
    @ParameterizedTest
    @CsvSource({
        "CHF, 2011-09-06",
        "CHF, 2015-01-15",
        "CNY, 2005-07-21",
        "CZK, 2017-04-06",
        "LTL, 2002-02-02",
        "TRY, 2001-02-22",
        "HUF, 2001-05-04"
    })
    void anAnnouncedChangeIsDatedToItsDay(String currency, LocalDate announced) {
        assertThat(result(0, currency, ClassifyResult.class).segments())
                .anySatisfy(period -> assertThat(period.from()).isBetween(announced, announced.plusDays(3)));
    }

    @Test
    void theCollapseOfTheSwissFloorIsNoRealignment() {
        assertThat(result(0, "CHF", ClassifyResult.class).segments())
                .flatExtracting(ClassifyResult.Segment::realignments)
                .noneMatch(step -> step.date().getYear() >= 2011);
    }

    @Test
    void everyVerdictFollowsFromItsOwnNumbers() {
        assertThat(outcome.analyses().get(0).results())
                .hasSize(36)
                .allSatisfy(result -> assertThat(((ClassifyResult) result).segments())
                        .allSatisfy(s -> {
                            switch (s.regime()) {
                                case FALLING -> assertThat(s.drift()).isGreaterThanOrEqualTo(0.4);
                                case FLOATING ->
                                    assertThat(s.relativeVolatility()).isGreaterThanOrEqualTo(0.45);
                                case MANAGED -> assertThat(s.spread()).isGreaterThanOrEqualTo(0.0075);
                                case CRAWL -> {
                                    assertThat(Math.abs(s.drift())).isGreaterThanOrEqualTo(0.01);
                                    assertThat(s.spread()).isLessThan(0.0075);
                                }
                                case FIXED -> assertThat(s.spread()).isLessThan(0.0075);
                            }
                            assertThat(s.anchor() != null)
                                    .isEqualTo(s.regime() != Verdict.FALLING && s.relativeVolatility() < 0.45);
                        }));
    }

    @ParameterizedTest
    @CsvSource({
        "AUD, 1999-06-01, 2020-12-01, FLOATING",
        "DKK, 1999-06-01, 2020-12-01, FIXED",
        "RUB, 2005-09-01, 2008-03-01, FIXED MANAGED BBC",
        "RUB, 2015-06-01, 2020-12-01, FLOATING",
        "SGD, 1999-06-01, 2020-12-01, MANAGED BBC"
    })
    void theVerdictOfRegimesHeedsScale(String currency, LocalDate from, LocalDate to, String allowed) {
        assertThat(result(1, currency, RegimeResult.class).segments().stream()
                        .filter(s -> s.to().isAfter(from) && s.from().isBefore(to)))
                .isNotEmpty()
                .allSatisfy(s -> assertThat(allowed).contains(s.verdict().name()));
    }

    @Test
    void inTheMiddleOnlyASignificantTestMakesABand() {
        assertThat(result(1, "SGD", RegimeResult.class).segments())
                .allSatisfy(s -> assertThat(s.verdict() == Regime.BBC)
                        .isEqualTo(s.pBand() <= 0.05 && s.varianceRatio() != null && s.varianceRatio() < 1));
    }
}
