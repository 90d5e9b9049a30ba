package dev.defacto.classify.internal;

import dev.defacto.classify.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rule {@code defacto}: a currency is held if it moves much less than the free ones do in the same months. A hidden
 * Markov model proposes the periods, the quotes date them, and each gets the verdict that its own numbers earn.
 */
final class DefactoRule implements Rule {
    /** The places at which a period is tried in two, if its numbers belie the model. */
    private static final int CUTS = 6;

    /** In months. Among shorter parts, some would be calm by chance. */
    private static final int SHORTEST_PART = 9;

    /** The months that a division must put right. */
    private static final double LEAST_GAIN = 3;

    /** Baskets whose weights differ by less are one basket. */
    private static final double SAME_WEIGHT = 0.15;

    /** A proposal, and what its numbers made of it. */
    private record Judged(Proposal proposal, Period period) {
        /** Whether this is held or free as another version of the period was, or as the model proposed. */
        boolean holdsAs(Judged other) {
            boolean held = period.verdict().hasAnchor();
            return held == other.period.verdict().hasAnchor()
                    || held == proposal.verdict().hasAnchor();
        }
    }

    private final Evidence evidence;
    private final Posterior posterior;
    private final Judge judge;
    private final ChangeDates dates;
    private final Confidence confidence;
    private final List<Judged> periods;
    private final int shortest;

    DefactoRule(Gauge gauge, Limits limits) {
        evidence = new Evidence(gauge);
        posterior = new Posterior(gauge, evidence, limits);
        judge = new Judge(gauge, evidence, posterior, limits);
        dates = new ChangeDates(gauge.stretch(), limits.months());
        confidence = new Confidence(posterior, evidence, limits);
        shortest = limits.months();
        List<Judged> proposed = Proposals.of(posterior, evidence, shortest).stream()
                .map(this::judged)
                .flatMap(whole -> divided(whole).stream())
                .toList();
        periods = joined(dated(joined(proposed)));
    }

    @Override
    public List<Period> periods() {
        return periods.stream().map(Judged::period).toList();
    }

    @Override
    public Optional<Period> part(Period whole, int before, int last) {
        return periods.stream()
                .filter(known -> known.period().before() == whole.before())
                .findFirst()
                .map(known -> judge.judge(known.proposal().between(before, last)))
                .filter(part -> part.finding().isLike(whole.finding()));
    }

    @Override
    public Optional<Confidence.Assessment> assess(Period period) {
        return Optional.of(confidence.of(period));
    }

    private Judged judged(Proposal proposal) {
        return new Judged(proposal, judge.judge(proposal));
    }

    /**
     * The model lets drift and weights shift within a regime, but a row of the table has one of each. Where that costs a
     * period its verdict, it is divided, provided that the parts are right in more months.
     */
    private List<Judged> divided(Judged whole) {
        Proposal proposal = whole.proposal();
        if (!proposal.verdict().hasAnchor()
                || Group.of(proposal.verdict()) == Group.of(whole.period().verdict())) {
            return List.of(whole);
        }
        int least = Math.max(shortest, SHORTEST_PART);
        int first = evidence.monthOf(proposal.before() + 1) + least;
        int last = evidence.monthOf(proposal.last()) + 1 - least;
        List<Judged> best = List.of(whole);
        double highest = rightMonths(whole) + LEAST_GAIN;
        for (int month = first; month <= last; month += Math.max(1, (last - first) / CUTS)) {
            int cut = evidence.quoteBefore(month);
            List<Judged> parts = List.of(
                    judged(proposal.between(proposal.before(), cut)), judged(proposal.between(cut, proposal.last())));
            double right = rightMonths(parts.get(0)) + rightMonths(parts.get(1));
            if (right > highest) {
                highest = right;
                best = parts;
            }
        }
        return best.size() == 1
                ? best
                : best.stream().flatMap(part -> divided(part).stream()).toList();
    }

    private double rightMonths(Judged judged) {
        Period period = judged.period();
        return IntStream.rangeClosed(evidence.monthOf(period.before() + 1), evidence.monthOf(period.last()))
                .mapToDouble(month -> posterior.of(month, Group.of(period.verdict())))
                .sum();
    }

    /** Moves each boundary to the day that the quotes show, unless that makes either side's numbers belie the model. */
    private List<Judged> dated(List<Judged> rough) {
        List<Judged> dated = new ArrayList<>(rough);
        for (int i = 0; i + 1 < dated.size(); i++) {
            Judged earlier = dated.get(i);
            Judged later = dated.get(i + 1);
            for (int cut :
                    dates.between(earlier.period(), later.period()).distinct().toArray()) {
                if (cut == earlier.period().last()) {
                    break;
                }
                Judged first =
                        judged(earlier.proposal().between(earlier.period().before(), cut));
                Judged second =
                        judged(later.proposal().between(cut, later.period().last()));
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
    private List<Judged> joined(List<Judged> separate) {
        Deque<Judged> joined = new ArrayDeque<>();
        for (Judged next : separate) {
            Judged previous = joined.peekLast();
            Optional<Judged> both = previous == null
                            || !areAlike(
                                    previous.period().finding(), next.period().finding())
                    ? Optional.empty()
                    : Stream.of(previous, next)
                            .map(one -> judged(one.proposal()
                                    .between(
                                            previous.period().before(),
                                            next.period().last())))
                            .filter(one ->
                                    one.period().finding().isLike(next.period().finding()))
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
