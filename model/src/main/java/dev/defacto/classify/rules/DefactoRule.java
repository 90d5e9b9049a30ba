package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rule {@code defacto}: a currency is held if it moves much less than the free ones do in the same months. A hidden
 * Markov model weighs each month, a search finds the periods that it supports best, and the quotes date them.
 */
final class DefactoRule implements Rule {
    private final MonthlyEvidence evidence;
    private final Support support;
    private final Judge judge;
    private final Confidence confidence;
    private final List<Period> periods;

    /** {@code changes} are the days on which a regime is known to begin. */
    DefactoRule(PeriodMeasures measures, RegimeThresholds limits, List<LocalDate> changes) {
        evidence = new MonthlyEvidence(measures);
        Map<Integer, Integer> known = byMonth(changes, measures.stretch(), evidence);
        Posterior posterior = new Posterior(measures, evidence, limits, known.keySet());
        support = new Support(posterior, measures.stretch());
        judge = new Judge(measures, evidence, posterior, limits);
        confidence = new Confidence(posterior, evidence, measures.stretch(), limits);
        periods = new ArrayList<>(new PeriodSearch(support, judge, evidence, limits, known.keySet()).periods());
        for (int i = 1; i < periods.size(); i++) {
            Integer cut = known.get(evidence.monthOf(periods.get(i).before() + 1));
            if (cut != null) {
                periods.set(
                        i - 1, between(periods.get(i - 1), periods.get(i - 1).before(), cut));
                periods.set(i, between(periods.get(i), cut, periods.get(i).last()));
            }
        }
        ChangeDates dates = new ChangeDates(measures.stretch(), limits);
        for (int i = 1; i < periods.size(); i++) {
            if (!known.containsValue(periods.get(i).before())) {
                date(i, dates);
            }
        }
        for (int i = periods.size() - 1; i > 0; i--) {
            if (!known.containsValue(periods.get(i).before())) {
                join(i);
            }
        }
    }

    /** The quote before each change within the stretch, by the month that begins nearest to it. */
    private static Map<Integer, Integer> byMonth(
            List<LocalDate> changes, UnbrokenRates stretch, MonthlyEvidence evidence) {
        Map<Integer, Integer> known = new HashMap<>();
        for (LocalDate change : changes) {
            int before = stretch.quoteAt(change.toEpochDay() - 1);
            if (before > 0 && before < stretch.lastQuote()) {
                int month = evidence.monthOf(before + 1);
                boolean late = 2 * before > evidence.quoteBefore(month) + evidence.quoteBefore(month + 1);
                known.put(Math.max(1, Math.min(evidence.months() - 1, late ? month + 1 : month)), before);
            }
        }
        return known;
    }

    @Override
    public List<Period> periods() {
        return periods;
    }

    @Override
    public Optional<Period> part(Period whole, int before, int last) {
        return Optional.of(between(whole, before, last))
                .filter(part -> part.finding().isLike(whole.finding()));
    }

    @Override
    public Optional<Confidence.Assessment> assess(Period period) {
        return Optional.of(confidence.of(period));
    }

    /** A period measured again between other quotes. */
    private Period between(Period period, int before, int last) {
        return judge.period(
                before,
                last,
                support.best(evidence.monthOf(period.before() + 1), evidence.monthOf(period.last()) + 1)
                        .candidate());
    }

    /** Moves the start of a period to the day that the quotes show, unless either side would no longer be held, or free, as it was. */
    private void date(int index, ChangeDates dates) {
        Period earlier = periods.get(index - 1);
        Period later = periods.get(index);
        for (int cut : dates.between(earlier, later)
                .distinct()
                .takeWhile(cut -> cut != earlier.last())
                .toArray()) {
            Period first = between(earlier, earlier.before(), cut);
            Period second = between(later, cut, later.last());
            if (isHeldAlike(first, earlier) && isHeldAlike(second, later)) {
                periods.set(index - 1, first);
                periods.set(index, second);
                return;
            }
        }
    }

    /** A few wild weeks at one end must not change the anchor, nor turn years of a peg into a managed rate. */
    private static boolean isHeldAlike(Period moved, Period was) {
        boolean tight = moved.verdict() == Verdict.FIXED || moved.verdict() == Verdict.CRAWL;
        return moved.finding().isLike(was.finding())
                || (tight
                        && was.verdict().hasAnchor()
                        && moved.finding()
                                .fit()
                                .anchor()
                                .equals(was.finding().fit().anchor()));
    }

    /** Dating may leave a period like the one before it. */
    private void join(int index) {
        Period earlier = periods.get(index - 1);
        Period later = periods.get(index);
        if (earlier.finding().repeats(later.finding())) {
            part(earlier, earlier.before(), later.last()).ifPresent(both -> {
                periods.set(index - 1, both);
                periods.remove(index);
            });
        }
    }
}
