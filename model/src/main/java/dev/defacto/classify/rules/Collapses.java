package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.UnbrokenRates;
import java.util.List;
import java.util.Map;

/** Tells the collapse of a regime from a realignment. After a realignment the rate is held much as it was before. */
record Collapses(UnbrokenRates stretch, Judge judge, ChangeDates dates) {
    private static final double LEAST_STEP = 0.1;

    /** A managed rate whose spread grows by this factor is no longer held as it was. */
    private static final double LOOSER = 1.5;

    /** The period itself, or its two parts if its last step was a collapse. */
    List<JudgedProposal> cut(JudgedProposal whole) {
        Period period = whole.period();
        Map.Entry<Integer, Double> step = period.finding().steps().lastEntry();
        if (step == null || Math.abs(step.getValue()) < LEAST_STEP) {
            return List.of(whole);
        }
        int cut = stretch.quoteOfStep(step.getKey(), period.finding().fit().weights()) - 1;
        if (!dates.isLongEnough(period.before(), cut) || !dates.isLongEnough(cut, period.last())) {
            return List.of(whole);
        }
        JudgedProposal before = judge.judge(whole.proposal().between(period.before(), cut));
        JudgedProposal after = judge.judge(whole.proposal().between(cut, period.last()));
        return isLooser(after.period().finding(), before.period().finding()) ? List.of(before, after) : List.of(whole);
    }

    private static boolean isLooser(Finding after, Finding before) {
        return !after.verdict().hasAnchor()
                || (after.verdict() == Verdict.MANAGED
                        && after.fit().spread() > LOOSER * before.fit().spread());
    }
}
