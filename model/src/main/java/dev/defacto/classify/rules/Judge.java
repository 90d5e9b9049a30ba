package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.AnchorCandidate;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.Proposal;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.rates.Fit;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.classify.rates.Window;
import java.util.stream.IntStream;

/** Gives a proposed period the verdict that its own numbers earn. */
record Judge(PeriodMeasures measures, MonthlyEvidence evidence, Posterior posterior, RegimeThresholds limits) {
    /** A drift is told from none if a month's is this many times the spread over the root of the months. */
    private static final double CLEAR_DRIFT = 1.5;

    /** A peg's quotes count as noisy if it lasts this long, and the model gives noise this chance. */
    private static final int MONTHS_TO_TELL_NOISE = 18;

    private static final double LEAST_CHANCE_OF_NOISE = 0.25;

    JudgedProposal judge(Proposal proposal) {
        UnbrokenRates stretch = measures.stretch();
        int to = Math.max(1, stretch.lastPointTo(proposal.last()));
        int from = Math.min(to - 1, stretch.firstPointFrom(proposal.before()));
        return new JudgedProposal(
                proposal, new Period(proposal.before(), proposal.last(), finding(proposal, from, to)));
    }

    private Finding finding(Proposal proposal, int from, int to) {
        UnbrokenRates stretch = measures.stretch();
        AnchorFits anchors = new AnchorFits(measures, limits.fixed());
        Window window = measures.window(from, to);
        double yardstick = measures.yardstick().between(from, to);
        double years =
                (stretch.days()[proposal.last()] - stretch.days()[proposal.before()]) / UnbrokenRates.DAYS_A_YEAR;
        AnchorCandidate candidate = proposal.candidate();
        if (candidate != null) {
            boolean noisy = window.months() >= MONTHS_TO_TELL_NOISE && isNoisy(proposal);
            Window look = noisy ? window.smoothed() : window;
            for (Fit fit : anchors.of(candidate, look, from, to)) {
                Verdict verdict = ifHeld(fit, window);
                boolean mayHold = verdict == Verdict.FIXED
                        || !measures.history().regional().contains(fit.anchor());
                boolean falls = verdict == Verdict.MANAGED && limits.falls(fit.drift() * Math.min(1, years));
                if (mayHold && !falls && fit.spread() / yardstick < limits.managed()) {
                    return finding(from, to, verdict, fit, yardstick, noisy);
                }
            }
        }
        Fit nearest = window.fit(anchors.usual(from, to));
        double[] rate = stretch.quoted(nearest.anchor());
        Fit loose = nearest.withDrift((rate[proposal.last()] - rate[proposal.before()]) / years);
        // In less than a year the whole depreciation must have come, so that a sharp quarter is no collapse.
        if (limits.falls(loose.drift() * Math.min(1, years))) {
            return finding(from, to, Verdict.FALLING, loose, yardstick, false);
        }
        if (loose.spread() / yardstick >= limits.managed()) {
            return finding(from, to, Verdict.FLOATING, loose, yardstick, false);
        }
        Fit stepped = window.held(nearest.weights());
        Fit held = stepped.spread() / yardstick < limits.managed() ? stepped : nearest;
        Verdict verdict = ifHeld(held, window);
        // The median may pass the threshold of a fall where the whole period does not.
        boolean seemsToFall = verdict == Verdict.MANAGED && limits.falls(held.drift());
        return finding(from, to, verdict, seemsToFall ? held.withDrift(loose.drift()) : held, yardstick, false);
    }

    private Finding finding(int from, int to, Verdict verdict, Fit fit, double yardstick, boolean noisy) {
        double relative = fit.spread() / yardstick;
        return new Finding(
                from,
                to,
                verdict,
                fit,
                relative,
                null,
                () -> Explanations.reason(verdict, fit, relative, noisy, limits));
    }

    private Verdict ifHeld(Fit fit, Window window) {
        if (fit.spread() >= limits.fixed()) {
            return Verdict.MANAGED;
        }
        boolean clear = Math.abs(fit.drift()) / 12 >= CLEAR_DRIFT * fit.spread() / Math.sqrt(window.months());
        return clear && limits.crawls(fit.drift()) ? Verdict.CRAWL : Verdict.FIXED;
    }

    private boolean isNoisy(Proposal proposal) {
        return IntStream.rangeClosed(evidence.monthOf(proposal.before() + 1), evidence.monthOf(proposal.last()))
                        .mapToDouble(posterior::noisy)
                        .average()
                        .orElse(0)
                > LEAST_CHANCE_OF_NOISE;
    }
}
