package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.Posterior;
import dev.defacto.classify.model.Proposals;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.rates.PeriodMeasures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The rule {@code defacto}: a currency is held if it moves much less than the free ones do in the same months. A hidden
 * Markov model proposes the periods, the quotes date them, and each gets the verdict that its own numbers earn.
 */
final class DefactoRule implements Rule {

    /** Baskets whose weights differ by less are one basket. */
    private static final double SAME_WEIGHT = 0.15;

    private final Collapses collapses;
    private final Judge judge;
    private final ChangeDates dates;
    private final Confidence confidence;
    private final List<JudgedProposal> periods;

    DefactoRule(PeriodMeasures measures, RegimeThresholds limits) {

        MonthlyEvidence evidence = new MonthlyEvidence(measures);
        Posterior posterior = new Posterior(measures, evidence, limits);
        judge = new Judge(measures, evidence, posterior, limits);
        dates = new ChangeDates(measures.stretch(), limits.months());
        collapses = new Collapses(measures.stretch(), judge, dates);
        confidence = new Confidence(posterior, evidence, limits);
        int shortest = limits.months();
        PeriodSplitter division = new PeriodSplitter(judge, evidence, posterior, limits);
        List<JudgedProposal> proposed = Proposals.of(posterior, evidence, shortest).stream()
                .map(judge::judge)
                .flatMap(whole -> division.of(whole).stream())
                .toList();
        periods = joined(dated(joined(proposed)).stream()
                .flatMap(whole -> collapses.cut(whole).stream())
                .toList());
    }

    @Override
    public List<Period> periods() {
        return periods.stream().map(JudgedProposal::period).toList();
    }

    @Override
    public Optional<Period> part(Period whole, int before, int last) {
        return periods.stream()
                .filter(known -> known.period().before() == whole.before())
                .findFirst()
                .map(known ->
                        judge.judge(known.proposal().between(before, last)).period())
                .filter(part -> part.finding().isLike(whole.finding()));
    }

    @Override
    public Optional<Confidence.Assessment> assess(Period period) {
        return Optional.of(confidence.of(period));
    }

    /** Moves each boundary to the day that the quotes show, unless that makes either side's numbers belie the model. */
    private List<JudgedProposal> dated(List<JudgedProposal> rough) {
        List<JudgedProposal> dated = new ArrayList<>(rough);
        for (int i = 0; i + 1 < dated.size(); i++) {
            JudgedProposal earlier = dated.get(i);
            JudgedProposal later = dated.get(i + 1);
            for (int cut :
                    dates.between(earlier.period(), later.period()).distinct().toArray()) {
                if (cut == earlier.period().last()) {
                    break;
                }
                JudgedProposal first =
                        judge.judge(earlier.proposal().between(earlier.period().before(), cut));
                JudgedProposal second =
                        judge.judge(later.proposal().between(cut, later.period().last()));
                if (first.holdsAs(earlier) && second.holdsAs(later)) {
                    dated.set(i, first);
                    dated.set(i + 1, second);
                    break;
                }
            }
        }
        return dated;
    }

    /** Neighbours that came out alike are one period, if that earns the same verdict. */
    private List<JudgedProposal> joined(List<JudgedProposal> separate) {
        Deque<JudgedProposal> joined = new ArrayDeque<>();
        for (JudgedProposal next : separate) {
            JudgedProposal previous = joined.peekLast();
            Optional<JudgedProposal> both = previous == null
                            || !areAlike(
                                    previous.period().finding(), next.period().finding())
                    ? Optional.empty()
                    : Stream.of(previous, next)
                            .map(one -> judge.judge(one.proposal()
                                    .between(
                                            previous.period().before(),
                                            next.period().last())))
                            .filter(one ->
                                    one.period().finding().isLike(next.period().finding()))
                            .filter(one -> collapses.cut(one).size() == 1)
                            .findFirst();
            both.ifPresent(one -> joined.removeLast());
            joined.addLast(both.orElse(next));
        }
        return List.copyOf(joined);
    }

    private static boolean areAlike(Finding one, Finding next) {
        Map<String, Double> first = one.fit().weights();
        Map<String, Double> second = next.fit().weights();
        boolean sameWeights = Stream.concat(first.keySet().stream(), second.keySet().stream())
                .allMatch(currency ->
                        Math.abs(first.getOrDefault(currency, 0.0) - second.getOrDefault(currency, 0.0)) < SAME_WEIGHT);
        return one.isLike(next)
                && (sameWeights || !one.verdict().hasAnchor())
                && (one.verdict() != Verdict.CRAWL
                        || one.fit().drift() * next.fit().drift() > 0);
    }
}
