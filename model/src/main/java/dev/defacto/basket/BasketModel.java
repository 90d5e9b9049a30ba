package dev.defacto.basket;

import dev.defacto.spec.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The regression that is run: the planned one less its jumps, and with the leads and lags that its quotes need.
 *
 * @param screened the planned data less their jumps
 * @param lateQuotes a bias that the leads and lags leave in the whole sample
 */
record BasketModel(
        BasketData screened,
        Terms terms,
        BasketData data,
        @Nullable LateQuotes lateQuotes) {
    /** Quotes that are late by more dates than this are misdated. */
    private static final int MOST_CHOSEN = 3;

    static BasketModel of(BasketData planned, BasketOptions options) {
        Terms stated = Terms.of(planned.anchors(), options, options.statedLeadsAndLags());
        return aligned(planned.withoutJumps(Jumps.in(planned, stated)), options, stated.leadsAndLags());
    }

    private static BasketModel aligned(BasketData screened, BasketOptions options, int leadsAndLags) {
        Terms terms = Terms.of(screened.anchors(), options, leadsAndLags);
        BasketModel tried = new BasketModel(
                screened,
                terms,
                screened.fittable(terms),
                new QuoteTiming(screened, terms).inWholeSample().orElse(null));
        // Quotes that are two whole days late leave no trace in the first lag.
        boolean late = tried.lateQuotes != null
                || (options.leadsAndLags() == null
                        && leadsAndLags == 0
                        && screened.sample().frequency().equals("daily")
                        && new QuoteTiming(screened, Terms.of(screened.anchors(), options, 1))
                                .inWholeSample()
                                .isPresent());
        return late ? tried.widened(options).orElse(tried) : tried;
    }

    /** The same with at least one more lead and lag, unless the study gives their number. */
    Optional<BasketModel> widened(BasketOptions options) {
        return options.leadsAndLags() == null && terms.leadsAndLags() < MOST_CHOSEN
                ? Optional.of(aligned(screened, options, terms.leadsAndLags() + 1))
                : Optional.empty();
    }

    /** Runs a check of the data, and says so if the leads and lags that were chosen may be why it refuses. */
    void check(BasketOptions options, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            String cause = terms.leadsAndLags() == options.statedLeadsAndLags()
                    ? ""
                    : " The coefficients include leads and lags, as " + data.currency()
                            + " is quoted at another hour than its anchors.";
            throw refusal.reworded(message -> message + cause);
        }
    }
}
