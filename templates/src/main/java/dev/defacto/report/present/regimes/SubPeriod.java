package dev.defacto.report.present.regimes;

import dev.defacto.basket.BasketResult;
import dev.defacto.regimes.RegimeResult;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Some dates of a regime's period, with their basket. */
record SubPeriod(LocalDate from, LocalDate to, RegimeResult.Segment regime, BasketResult.Segment basket) {
    /** One for each run of dates in which neither the regime nor the basket changes. */
    static List<SubPeriod> all(RegimeResult result) {
        List<SubPeriod> all = new ArrayList<>();
        for (RegimeResult.Segment regime : result.segments()) {
            for (BasketResult.Segment basket : result.basket().segments()) {
                LocalDate from = Collections.max(List.of(regime.from(), basket.from()));
                LocalDate to = Collections.min(List.of(regime.to(), basket.to()));
                if (!from.isAfter(to)) {
                    all.add(new SubPeriod(from, to, regime, basket));
                }
            }
        }
        return all;
    }

    /** A whole period, with the basket that covers most of it. */
    static SubPeriod whole(RegimeResult result, RegimeResult.Segment period) {
        SubPeriod longest = all(result).stream()
                .filter(part -> part.regime.equals(period))
                .max(Comparator.comparingLong(part -> ChronoUnit.DAYS.between(part.from, part.to)))
                .orElseThrow();
        return new SubPeriod(period.from(), period.to(), period, longest.basket);
    }
}
