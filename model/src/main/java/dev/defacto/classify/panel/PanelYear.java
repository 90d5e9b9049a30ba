package dev.defacto.classify.panel;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.countries.CountryYear;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A country's year in a panel.
 *
 * @param verdict absent for an anchor that the data cannot classify
 * @param base the commonest in the months that have the year's verdict
 */
public record PanelYear(CountryYear place, @Nullable YearlyVerdict verdict, String base, List<Month> months) {
    /**
     * One of its months.
     *
     * @param base the code of the country whose money it follows, or is nearest to
     */
    public record Month(
            YearMonth month,
            @Nullable Verdict regime,
            @Nullable String anchor,
            @Nullable Double confidence,
            String base) {}

    private static PanelYear of(CountryYear place, @Nullable YearlyVerdict verdict, Stream<Month> all) {
        List<Month> months = all.toList();
        List<String> bases = months.stream()
                .filter(month -> verdict == null || month.regime() == verdict.regime())
                .map(Month::base)
                .toList();
        return new PanelYear(place, verdict, YearlyVerdict.commonest(bases), months);
    }

    /** Where the first anchor, which {@code leads}, is steady against another, as the dollar was until 1973, it is the other that follows. */
    static PanelYear classified(
            CountryYear place, NavigableMap<YearMonth, ClassifyResult.Segment> periods, boolean leads, Bases bases) {
        YearlyVerdict year = YearlyVerdict.ofYear(periods);
        return of(
                place,
                leads
                        ? new YearlyVerdict(
                                year.regime(),
                                null,
                                year.monthsInRegime(),
                                year.months(),
                                year.regimeAtEnd(),
                                year.confidence())
                        : year,
                periods.entrySet().stream().map(entry -> {
                    YearMonth month = entry.getKey();
                    ClassifyResult.Segment period = entry.getValue();
                    return new Month(
                            month,
                            period.regime(),
                            leads ? null : period.anchor(),
                            period.confidenceIn(month),
                            bases.of(period.base(), month));
                }));
    }

    /** To use another's money is the hardest of pegs, whatever that money does. */
    static PanelYear adopted(CountryYear place, List<YearMonth> months, Bases bases) {
        String money = place.tender().currency();
        return of(
                place,
                new YearlyVerdict(Verdict.FIXED, money, 12, 12, Verdict.FIXED, null),
                months.stream().map(month -> new Month(month, Verdict.FIXED, money, null, bases.of(money, month))));
    }

    static PanelYear unclassified(CountryYear place, List<YearMonth> months, String otherAnchor, Bases bases) {
        return of(
                place,
                null,
                months.stream().map(month -> new Month(month, null, null, null, bases.of(otherAnchor, month))));
    }
}
