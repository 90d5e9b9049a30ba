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
        BasketOptions options,
        BasketData screened,
        BasketData data,
        @Nullable LateQuotes lateQuotes) {
    /** Quotes that are late by more dates than this are misdated. */
    private static final int MOST_CHOSEN = 3;

    static BasketModel of(BasketData planned, BasketOptions options) {
        return aligned(planned.withoutJumps(Jumps.in(planned)), options, options.statedLeadsAndLags());
    }

    private static BasketModel aligned(BasketData screened, BasketOptions options, int leadsAndLags) {
        LateQuotes bias = new QuoteTiming(screened, leadsAndLags).inWholeSample();
        BasketModel tried = new BasketModel(options, screened, screened.fittable(options, leadsAndLags), bias);
        // Quotes that are two whole days late leave no trace in the first lag.
        boolean late = bias != null
                || (options.leadsAndLags() == null
                        && leadsAndLags == 0
                        && screened.sample().frequency().equals("daily")
                        && new QuoteTiming(screened, 1).inWholeSample() != null);
        return late ? tried.widened().orElse(tried) : tried;
    }

    int leadsAndLags() {
        return data.terms().leadsAndLags();
    }

    /** The same with at least one more lead and lag, unless the study gives their number. */
    Optional<BasketModel> widened() {
        return options.leadsAndLags() == null && leadsAndLags() < MOST_CHOSEN
                ? Optional.of(aligned(screened, options, leadsAndLags() + 1))
                : Optional.empty();
    }

    /** Runs a check of the data, and says so if the leads and lags that were chosen may be why it refuses. */
    void check(Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            String cause = " The coefficients include leads and lags, as " + data.currency()
                    + " is quoted at another hour than its anchors.";
            throw leadsAndLags() == options.statedLeadsAndLags()
                    ? refusal
                    : refusal.reworded(message -> message + cause);
        }
    }
}
