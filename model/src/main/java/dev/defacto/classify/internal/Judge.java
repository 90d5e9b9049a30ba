package dev.defacto.classify.internal;

import dev.defacto.classify.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a proposed period, and gives it the verdict that its own numbers earn. */
final class Judge {
    /** A basket has more freedom to fit, so it may leave no more than this of the best anchor's spread. */
    private static final double BASKET_GAIN = 0.9;

    /** A drift is told from none if a month's is this many times the spread over the root of the months. */
    private static final double CLEAR_DRIFT = 1.5;

    private static final int MONTHS_TO_TELL_ANCHORS = 36;
    private static final int MONTHS_TO_FIT_WEIGHTS = 24;

    /** A peg's quotes count as noisy if it lasts this long, and the model gives noise this chance. */
    private static final int MONTHS_TO_TELL_NOISE = 18;

    private static final double LEAST_CHANCE_OF_NOISE = 0.25;

    private final Gauge gauge;
    private final Stretch stretch;
    private final Evidence evidence;
    private final Posterior posterior;
    private final Limits limits;

    Judge(Gauge gauge, Evidence evidence, Posterior posterior, Limits limits) {
        this.gauge = gauge;
        this.evidence = evidence;
        this.posterior = posterior;
        this.limits = limits;
        stretch = gauge.stretch();
    }

    Judged judge(Proposal proposal) {
        int to = Math.max(1, stretch.lastPointTo(proposal.last()));
        int from = Math.min(to - 1, stretch.firstPointFrom(proposal.before()));
        return new Judged(proposal, new Period(proposal.before(), proposal.last(), finding(proposal, from, to)));
    }

    private Finding finding(Proposal proposal, int from, int to) {
        Window window = gauge.window(from, to);
        double yardstick = gauge.yardstick().between(from, to);
        double years = (stretch.days()[proposal.last()] - stretch.days()[proposal.before()]) / Stretch.DAYS_A_YEAR;
        Candidate candidate = proposal.candidate();
        if (candidate != null) {
            boolean noisy = window.months() >= MONTHS_TO_TELL_NOISE && isNoisy(proposal);
            Window look = noisy ? window.smoothed() : window;
            for (Fit fit : fits(candidate, look, from, to)) {
                Verdict verdict = ifHeld(fit, window, proposal);
                boolean mayHold =
                        verdict == Verdict.FIXED || !gauge.history().regional().contains(fit.anchor());
                boolean falls = verdict == Verdict.MANAGED && limits.falls(fit.drift() * Math.min(1, years));
                if (mayHold && !falls && fit.spread() / yardstick < limits.managed()) {
                    return finding(from, to, verdict, fit, yardstick, noisy);
                }
            }
        }
        Fit nearest = window.fit(usualAnchor(from, to));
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
        Verdict verdict = ifHeld(held, window, proposal);
        // A median may pass the threshold of a fall where the whole period does not, and the row must not belie its
        // verdict.
        boolean seemsToFall = verdict == Verdict.MANAGED && limits.falls(held.drift());
        return finding(from, to, verdict, seemsToFall ? held.withDrift(loose.drift()) : held, yardstick, false);
    }

    private Finding finding(int from, int to, Verdict verdict, Fit fit, double yardstick, boolean noisy) {
        double relative = fit.spread() / yardstick;
        return new Finding(
                from, to, verdict, fit, relative, null, Explanations.reason(verdict, fit, relative, noisy, limits));
    }

    /** Over a few months some anchor is near by chance, so a short period takes the one that is nearest around it. */
    private String usualAnchor(int from, int to) {
        int more = Math.max(0, stretch.steps(MONTHS_TO_TELL_ANCHORS) - (to - from)) / 2;
        return gauge.nearest(gauge.window(Math.max(0, from - more), Math.min(stretch.size() - 1, to + more)))
                .anchor();
    }

    private Verdict ifHeld(Fit fit, Window window, Proposal proposal) {
        if (fit.spread() >= limits.fixed()) {
            return Verdict.MANAGED;
        }
        boolean clear = proposal.verdict() != Verdict.FIXED
                || Math.abs(fit.drift()) / 12 >= CLEAR_DRIFT * fit.spread() / Math.sqrt(window.months());
        return clear && limits.crawls(fit.drift()) ? Verdict.CRAWL : Verdict.FIXED;
    }

    private boolean isNoisy(Proposal proposal) {
        return IntStream.rangeClosed(evidence.monthOf(proposal.before() + 1), evidence.monthOf(proposal.last()))
                        .mapToDouble(posterior::noisy)
                        .average()
                        .orElse(0)
                > LEAST_CHANCE_OF_NOISE;
    }

    /** The fits to try, in order. A basket must beat every currency of its own in this period. */
    private List<Fit> fits(Candidate candidate, Window window, int from, int to) {
        if (candidate.kind() == Candidate.Kind.ANCHOR) {
            return List.of(window.held(candidate.weights()));
        }
        List<String> anchors = gauge.history().anchors();
        Fit usual = window.held(Map.of(usualAnchor(from, to), 1.0));
        if (candidate.kind() == Candidate.Kind.REGIONAL) {
            return List.of(window.held(candidate.weights()), usual);
        }
        List<String> regional = gauge.history().regional().stream()
                .filter(candidate.weights()::containsKey)
                .toList();
        // A few months would give other weights by chance, so they keep the candidate's.
        List<Map<String, Double>> baskets = new ArrayList<>();
        if (window.months() >= MONTHS_TO_FIT_WEIGHTS) {
            Stream.of(Candidates.members(anchors, regional, window::moves, limits.fixed()), anchors)
                    .distinct()
                    .forEach(members -> baskets.add(BasketWeights.of(members, window::moves)));
        } else {
            baskets.add(candidate.weights());
        }
        Fit single = window.held(gauge.nearest(window).weights());
        List<Fit> fits = new ArrayList<>();
        for (Fit basket : baskets.stream().map(window::held).toList()) {
            Fit member = basket.weights().keySet().stream()
                    .map(currency -> window.held(Map.of(currency, 1.0)))
                    .min(Comparator.comparingDouble(Fit::spread))
                    .orElseThrow();
            if (single.spread() >= Candidates.EXACT && basket.spread() < BASKET_GAIN * single.spread()) {
                fits.add(basket.spread() < member.spread() ? basket : member);
            }
        }
        fits.add(usual);
        return fits;
    }
}
