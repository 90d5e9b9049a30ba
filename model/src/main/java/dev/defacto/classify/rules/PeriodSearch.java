package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.model.AnchorCandidate;
import dev.defacto.classify.model.MonthlyEvidence;
import dev.defacto.classify.model.RegimeThresholds;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Divides the months into the periods whose verdicts have the most support, less a price for each period. A period can
 * have only the verdict that its own numbers earn. Measuring is dear, so a period is taken to earn the best-supported
 * verdict until it is part of the best division; then it is measured, and the search runs again.
 */
final class PeriodSearch {
    /** In months. */
    private static final double PRICE_OF_A_PERIOD = 1.25;

    /** A loss of support that is worth a further look. */
    private static final double GRAVE_LOSS = 6;

    private static final int FURTHER_LOOKS = 3;

    /** A period whose numbers deny it the best verdict may be cut into so many equal parts, and close to its ends. */
    private static final int PARTS = 6;

    private static final int MONTHS_AT_AN_END = 2;

    /** Some months, with their support: the most that they can have, until they are measured. */
    private static final class Span {
        final int from;
        final int to;
        final Support.Best best;
        double support;

        @Nullable
        Period period;

        Span(int from, int to, Support.Best best) {
            this.from = from;
            this.to = to;
            this.best = best;
            support = best.months();
        }
    }

    private final Support support;
    private final Judge judge;
    private final MonthlyEvidence evidence;
    private final RegimeThresholds limits;
    private final NavigableSet<Integer> known;
    private final NavigableSet<Integer> cuts = new TreeSet<>();

    /** By the month after the last, and by the first. */
    private final @Nullable Span[][] spans;

    /** {@code changes} are the months in which a period must begin. */
    PeriodSearch(
            Support support, Judge judge, MonthlyEvidence evidence, RegimeThresholds limits, Set<Integer> changes) {
        this.support = support;
        this.judge = judge;
        this.evidence = evidence;
        this.limits = limits;
        known = new TreeSet<>(changes);
        known.addAll(List.of(0, evidence.months()));
        cuts.addAll(known);
        spans = new Span[evidence.months() + 1][0];
        for (int month = 1; month < evidence.months(); month++) {
            Support.Best before = support.best(month - 1, month);
            Support.Best after = support.best(month, month + 1);
            AnchorCandidate one = before.candidate();
            AnchorCandidate next = after.candidate();
            if (before.verdict() != after.verdict() || (one != null && next != null && !one.isLike(next))) {
                cuts.add(month);
            }
        }
    }

    List<Period> periods() {
        refine(bestDivision(), PRICE_OF_A_PERIOD);
        for (int look = 0; look < FURTHER_LOOKS; look++) {
            refine(settled(), GRAVE_LOSS);
        }
        return settled().stream().map(this::measure).toList();
    }

    /** Allows more cuts in each period whose numbers deny it the best verdict, at a greater loss than this. */
    private void refine(List<Span> division, double loss) {
        for (Span span : division) {
            if (measure(span).verdict() != span.best.verdict() && span.best.months() - span.support > loss) {
                addCuts(span.from, span.to);
            }
        }
    }

    private void addCuts(int from, int to) {
        for (int part = 1; part < PARTS; part++) {
            cuts.add(from + (to - from) * part / PARTS);
        }
        for (int months = -MONTHS_AT_AN_END; months <= MONTHS_AT_AN_END; months++) {
            cuts.add(Math.max(0, Math.min(evidence.months(), from + months)));
            cuts.add(Math.max(0, Math.min(evidence.months(), to + months)));
        }
    }

    /** The best division, once all its periods are measured. */
    private List<Span> settled() {
        List<Span> division = bestDivision();
        while (division.stream().anyMatch(span -> span.period == null)) {
            division.forEach(this::measure);
            division = bestDivision();
        }
        return division;
    }

    private Period measure(Span span) {
        Period period = span.period;
        if (period == null) {
            period =
                    judge.period(evidence.quoteBefore(span.from), evidence.quoteBefore(span.to), span.best.candidate());
            span.period = period;
            span.support = mayLast(span.from, span.to, period.verdict())
                    ? support.of(period.finding(), span.from, span.to)
                    : Double.NEGATIVE_INFINITY;
        }
        return period;
    }

    private boolean mayLast(int from, int to, Verdict verdict) {
        return to - from >= limits.shortest(verdict) || (known.contains(from) && known.contains(to));
    }

    private List<Span> bestDivision() {
        int[] at = cuts.stream().mapToInt(Integer::intValue).toArray();
        double[] best = new double[at.length];
        int[] start = new int[at.length];
        int earliest = 0;

        for (int end = 1; end < at.length; end++) {
            best[end] = Double.NEGATIVE_INFINITY;
            for (int first = earliest; first < end; first++) {
                Span span = span(at[first], at[end]);
                double total = best[first] + span.support - PRICE_OF_A_PERIOD;
                if (total > best[end] && first > earliest) {
                    total -= lostBetween(span(at[start[first]], at[first]), span);
                }
                if (total > best[end]) {
                    best[end] = total;
                    start[end] = first;
                }
            }
            earliest = known.contains(at[end]) ? end : earliest;
        }
        Deque<Span> division = new ArrayDeque<>();
        for (int end = at.length - 1; end > 0; end = start[end]) {
            division.addFirst(span(at[start[end]], at[end]));
        }
        return List.copyOf(division);
    }

    /** Nothing, until both are measured. */
    private double lostBetween(Span earlier, Span later) {
        return earlier.period == null || later.period == null ? 0 : support.lostBetween(earlier.period, later.period);
    }

    private Span span(int from, int to) {
        if (spans[to].length == 0) {
            spans[to] = new Span[to];
        }
        Span span = spans[to][from];
        if (span == null) {
            span = new Span(from, to, support.best(from, to));
            span.support = mayLast(from, to, span.best.verdict()) ? span.support : Double.NEGATIVE_INFINITY;
            spans[to][from] = span;
        }
        return span;
    }
}
