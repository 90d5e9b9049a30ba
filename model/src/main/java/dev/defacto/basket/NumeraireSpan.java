package dev.defacto.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.Partition;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds a numeraire that is nearly a basket of the anchors, as the SDR is. That basket then hardly moves in it, so any
 * multiple of it can be added to weights that are free of the constraint.
 */
record NumeraireSpan(BasketData data) {
    /** Floating currencies to offer in its place, in the order of their use in the literature. */
    static final List<String> OUTSIDERS = List.of("CHF", "NZD", "AUD", "CAD", "SEK", "NOK");

    /** A smaller {@linkplain #ownShare share} is too little. It matches the usual limit of 10 on variance inflation. */
    private static final double SPANNED = 0.1;

    private static final double CLEARLY_OUTSIDE = 0.2;

    /** Another numeraire must be quoted for this share of the returns. */
    private static final double LEAST_COVER = 0.8;
    /** In fewer returns the share is mostly noise. */
    private static final int SHORTEST_STRETCH = 50;

    /** Each anchor's returns in a numeraire that the data hold. */
    List<double[]> anchorsIn(String numeraire, int from, int to) {
        List<double[]> anchors = data.terms().anchors().stream()
                .map(anchor -> Arrays.copyOfRange(data.returns(anchor), from, to))
                .toList();
        double[] first = Arrays.copyOfRange(requireNonNull(data.firstAnchorIn().get(numeraire)), from, to);
        double[] shift = Vectors.plus(first, -1, anchors.get(0));
        return anchors.stream().map(returns -> Vectors.plus(returns, 1, shift)).toList();
    }

    /**
     * The first of the planned data's numeraires that moves on its own in the whole sample, and in every stretch as long as
     * a period or window may be. Failing that, it is the one that comes nearest.
     *
     * @throws Refusal if the anchors span them all
     */
    static String choose(BasketData planned, BasketOptions options, Location where) {
        BasketData data = planned.fittable(options, 0);
        NumeraireSpan span = new NumeraireSpan(data);
        int n = data.size();
        int period = options.breaks().selects()
                        || options.breaks().count() != null
                        || options.breaks().dates() != null
                ? options.breaks().shortest(n)
                : n;
        int length = Math.min(
                n,
                Math.max(
                        SHORTEST_STRETCH,
                        options.rolling() == null
                                ? period
                                : Math.min(period, options.rolling().window())));
        ToDoubleFunction<String> leastShare =
                name -> IntStream.iterate(n, to -> to >= length, to -> to - Math.max(1, length / 2))
                        .mapToDouble(to -> span.ownShare(name, to - length, to).orElse(0.0))
                        .min()
                        .orElseThrow();
        if (span.ownShare(data.numeraire(), 0, n).isEmpty()) {
            // The sample is too short or its anchors are tied, which have their own messages.
            return data.numeraire();
        }
        List<String> usable = data.firstAnchorIn().keySet().stream()
                .filter(name -> span.ownShare(name, 0, n).orElse(0.0) > SPANNED)
                .toList();
        return usable.stream()
                .filter(name -> leastShare.applyAsDouble(name) > SPANNED
                        && span.ownShare(name, 0, n).orElseThrow() > CLEARLY_OUTSIDE)
                .findFirst()
                .or(() -> usable.stream().max(Comparator.comparingDouble(leastShare)))
                .orElseThrow(() -> new Refusal(
                        where,
                        "the weights of " + data.currency()
                                + " depend on the numeraire here, and the SDR is nearly a basket of the anchors, so they would mean nothing. Add to its source the rates of a currency that floats against the anchors, one of "
                                + String.join(", ", OUTSIDERS) + ", or name one in 'numeraires'."));
    }

    boolean isSpanned(int from, int to) {
        return data.firstAnchorIn().containsKey(data.numeraire())
                && ownShare(data.numeraire(), from, to).orElse(1.0) < SPANNED;
    }

    /** False only if the numeraire is spanned in none of the windows. */
    boolean mayBeSpanned(Windows windows) {
        if (!data.firstAnchorIn().containsKey(data.numeraire())) {
            return false;
        }
        // A window has at least the residuals of the shared returns, and at most the variation of all.
        List<double[]> shared = anchorsIn(data.numeraire(), windows.last(), windows.firstEnd());
        List<double[]> all = anchorsIn(data.numeraire(), windows.first(), windows.lastEnd());
        double variation = meanVariance(all) * (windows.lastEnd() - windows.first() - 1);
        return steadiestBasket(shared)
                .filter(fit -> fit.ssr() >= SPANNED * variation)
                .isEmpty();
    }

    /** The least variance of any basket of the anchors in a numeraire, over the mean variance of the anchors in it. */
    private Optional<Double> ownShare(String numeraire, int from, int to) {
        List<double[]> all = anchorsIn(numeraire, from, to);
        int[] quoted = Vectors.completeRows(all);
        if (quoted.length < LEAST_COVER * (to - from)) {
            return Optional.empty();
        }
        List<double[]> anchors =
                all.stream().map(returns -> Vectors.pick(returns, quoted)).toList();
        return steadiestBasket(anchors).map(fit -> fit.ssr() / fit.degreesOfFreedom() / meanVariance(anchors));
    }

    private static Optional<LeastSquares> steadiestBasket(List<double[]> anchors) {
        List<double[]> x = Vectors.join(
                List.of(Vectors.ones(anchors.get(0).length)),
                anchors.stream()
                        .skip(1)
                        .map(returns -> Vectors.plus(returns, -1, anchors.get(0)))
                        .toList());
        return NotIdentified.attempt(() -> LeastSquares.fit(anchors.get(0), x));
    }

    private static double meanVariance(List<double[]> anchors) {
        return anchors.stream().mapToDouble(Vectors::variance).average().orElseThrow();
    }

    /** A warning if the numeraire is spanned in any of the periods. */
    Optional<Warning> check(Partition periods) {
        List<List<Integer>> spans = periods.spans().stream()
                .filter(span -> isSpanned(span.get(0), span.get(1)))
                .toList();
        String when = spans.size() == periods.segments()
                ? ""
                : " "
                        + Words.list(spans.stream()
                                .map(span -> data.span(span.get(0), span.get(1)))
                                .toList());
        if (spans.isEmpty()) {
            return Optional.empty();
        }
        Warning warning = warning(BasketWarning.SPANNED_NUMERAIRE, when, spans);
        for (List<Integer> span : spans) {
            warning = warning.during(data.date(span.get(0)), data.date(span.get(1) - 1));
        }
        return Optional.of(warning);
    }

    /** {@code when} is empty or starts with a space. The remedy is a numeraire that would do in each span of returns. */
    Warning warning(BasketWarning kind, String when, List<List<Integer>> spans) {
        String other = data.firstAnchorIn().keySet().stream()
                .filter(name -> spans.stream()
                        .allMatch(
                                span -> ownShare(name, span.get(0), span.get(1)).orElse(0.0) > CLEARLY_OUTSIDE))
                .findFirst()
                .map(name -> "Use one that moves on its own here, such as 'numeraires: [" + name + "]'")
                .orElse(
                        "Add the rates of a currency that floats against the anchors, such as NZD, and put it in 'numeraires'");
        boolean oneStep = data.terms().orthogonalized() == null;
        return kind.of(
                "The anchors nearly span the numeraire " + data.numeraire() + when
                        + ": it moves almost as a basket of them does, so the "
                        + (oneStep ? "unconstrained" : "two-step")
                        + " weights are unreliable, however significant they look.",
                other + (oneStep ? ", or set 'sumToOne: true'." : "."));
    }
}
