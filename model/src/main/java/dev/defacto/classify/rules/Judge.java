package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.AnchorCandidate;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.rates.Fit;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.classify.rates.Window;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a proposed period the verdict that its own numbers earn. */
record Judge(PeriodMeasures measures, MonthlyEvidence evidence, Posterior posterior, RegimeThresholds limits) {
    /** A drift is told from none if a month's is this many times the spread over the root of the months. */
    private static final double CLEAR_DRIFT = 1.5;

    /**
     * A peg's quotes count as noisy if it lasts this long, and the model gives noise this chance. A shorter period has so few
     * half years that a float's may be calm by chance.
     */
    private static final int MONTHS_TO_TELL_NOISE = 36;

    private static final double LEAST_CHANCE_OF_NOISE = 0.25;

    /** The period between two quotes. {@code candidate} is what the model holds the rate against, if anything. */
    Period period(int before, int last, @Nullable AnchorCandidate candidate) {
        int to = Math.max(1, measures.stretch().lastPointTo(last));
        int from = Math.min(to - 1, measures.stretch().firstPointFrom(before));
        return new Period(before, last, finding(before, last, candidate, from, to));
    }

    private Finding finding(int before, int last, @Nullable AnchorCandidate candidate, int from, int to) {
        UnbrokenRates stretch = measures.stretch();
        AnchorFits anchors = new AnchorFits(measures, limits.fixed());
        Window window = measures.window(from, to);
        double yardstick = measures.yardstick().between(from, to);
        double years = (stretch.days()[last] - stretch.days()[before]) / UnbrokenRates.DAYS_A_YEAR;

        if (candidate != null) {
            boolean noisy = window.months() >= MONTHS_TO_TELL_NOISE && isNoisy(before, last);
            Window look = noisy ? window.smoothed() : window;
            for (Fit steady : anchors.of(candidate, look, from, to)) {
                Fit fit = noisy ? steady : orWandering(steady, window);
                String how = noisy
                        ? Explanations.WITHOUT_NOISE
                        : fit.spread() < steady.spread() ? Explanations.AROUND_ITS_PACE : "";
                Verdict verdict = ifHeld(fit, window);
                boolean mayHold = verdict == Verdict.FIXED
                        || !measures.history().regional().contains(fit.anchor());
                boolean falls = verdict == Verdict.MANAGED && limits.falls(fit.drift() * Math.min(1, years));
                if (mayHold && !falls && fit.spread() / yardstick < limits.managed()) {
                    return finding(from, to, verdict, fit, yardstick, how);
                }
            }
        }
        Fit nearest = window.fit(anchors.usual(from, to));
        double[] rate = stretch.quoted(nearest.anchor());
        Fit loose = nearest.withDrift((rate[last] - rate[before]) / years);
        // In less than a year the whole depreciation must have come, so that a sharp quarter is no collapse.
        if (limits.falls(loose.drift() * Math.min(1, years))) {
            return finding(from, to, Verdict.FALLING, loose, yardstick, "");
        }
        if (loose.spread() / yardstick >= limits.managed()) {
            return finding(from, to, Verdict.FLOATING, loose, yardstick, "");
        }
        Fit stepped = window.held(nearest.weights());
        Fit held = stepped.spread() / yardstick < limits.managed() ? stepped : nearest;
        Verdict verdict = ifHeld(held, window);
        // The median may pass the threshold of a fall where the whole period does not.
        boolean seemsToFall = verdict == Verdict.MANAGED && limits.falls(held.drift());
        return finding(from, to, verdict, seemsToFall ? held.withDrift(loose.drift()) : held, yardstick, "");
    }

    private Finding finding(int from, int to, Verdict verdict, Fit fit, double yardstick, String how) {
        double relative = fit.spread() / yardstick;
        return new Finding(
                from, to, verdict, fit, relative, null, () -> Explanations.reason(verdict, fit, relative, how, limits));
    }

    private Verdict ifHeld(Fit fit, Window window) {
        if (fit.spread() >= limits.fixed()) {
            return Verdict.MANAGED;
        }
        return Math.abs(fit.drift()) >= leastClearDrift(fit, window.months()) && limits.crawls(fit.drift())
                ? Verdict.CRAWL
                : Verdict.FIXED;
    }

    static double leastClearDrift(Fit fit, double months) {
        return 12 * CLEAR_DRIFT * fit.spread() / Math.sqrt(months);
    }

    /** The fit around a pace that wanders, if the rate is no steady crawl but each move is much like the last. */
    private Fit orWandering(Fit steady, Window window) {
        if (steady.spread() < limits.fixed() || !limits.crawls(steady.drift())) {
            return steady;
        }
        Fit wandering = window.wandering(steady);
        return wandering.spread() < Math.min(steady.spread(), Math.abs(steady.drift()) / 12) ? wandering : steady;
    }

    private boolean isNoisy(int before, int last) {
        return IntStream.rangeClosed(evidence.monthOf(before + 1), evidence.monthOf(last))
                        .mapToDouble(posterior::noisy)
                        .average()
                        .orElse(0)
                > LEAST_CHANCE_OF_NOISE;
    }
}
