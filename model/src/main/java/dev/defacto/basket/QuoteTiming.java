package dev.defacto.basket;

import dev.defacto.data.Series;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.Wald;
import dev.defacto.stats.breaks.Partition;
import dev.defacto.stats.breaks.SegmentSquares;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Tests a basket for quotes fixed at different hours, by adding one more lead and lag of the anchors. */
final class QuoteTiming {
    /** Chosen to catch the lek, whose weight moves by 0.11, and to leave the published estimates for the yuan, which move by 0.05. */
    private static final double NOTABLE_MOVE = 0.06;
    /** The correction costs precision in every period, so a bias in only one must be larger. */
    private static final double NOTABLE_IN_A_PERIOD = 0.15;

    private static final double LEVEL = 0.001;
    private static final int RETURNS_PER_COEFFICIENT = 2;

    /** What the added terms do to a regression. A move too small to matter is not tested, and has a p of 1. */
    private record Effect(String anchor, double weight, double alignedWeight, double p, double residualVariance) {
        boolean isBias(double move, double level) {
            return Math.abs(alignedWeight - weight) > move && p < level;
        }
    }

    private final BasketData data;
    private final int leadsAndLags;
    /** The study's terms, and then one more lead and lag of each anchor. */
    private final List<Term> widened;

    private final int added;
    private final Regression aligned;
    /** The returns that have all their leads and lags. */
    private final int[] complete;

    /** Takes planned data, and the leads and lags that they are given already. */
    QuoteTiming(BasketData data, int leadsAndLags) {
        this.data = data;
        this.leadsAndLags = leadsAndLags;
        List<String> anchors = data.terms().names(Term.Kind.ANCHOR);
        added = 2 * anchors.size();
        widened = Stream.concat(
                        data.terms().exogenous().stream(), Term.leadsAndLags(anchors, leadsAndLags + 1).stream())
                .toList();
        aligned = data.on(widened);
        complete = aligned.completeRows();
    }

    @Nullable
    LateQuotes inWholeSample() {
        return biasIn(0, data.size(), NOTABLE_MOVE, LEVEL).orElse(null);
    }

    /** The bias in the first period between these breaks that has one, since a source may change its hour. */
    Optional<LateQuotes> inPeriods(List<LocalDate> breaks) {
        Partition periods = Partition.of(breaks.stream().map(data::countUpTo).toList(), data.size());
        return IntStream.range(0, breaks.isEmpty() ? 0 : periods.segments())
                .mapToObj(s -> biasIn(periods.from(s), periods.to(s), NOTABLE_IN_A_PERIOD, LEVEL / periods.segments()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<LateQuotes> biasIn(int from, int to, double move, double level) {
        return effect(aligned, complete, from, to)
                .filter(effect -> effect.isBias(move, level))
                .map(effect -> new LateQuotes(
                        data.date(from),
                        data.date(to - 1),
                        effect.anchor(),
                        effect.weight(),
                        effect.alignedWeight(),
                        effect.p(),
                        leadsAndLags + 1,
                        wholeDay(effect, from, to)));
    }

    /** The shift of the currency's dates, if any, that fits better and leaves no bias. */
    private @Nullable Integer wholeDay(Effect unshifted, int from, int to) {
        double[] own = data.ownReturns();
        if (leadsAndLags > 0 || !data.sample().frequency().equals("daily")) {
            return null;
        }
        double[] others = Vectors.plus(data.regression().y(), -1, own);
        for (int shift : new int[] {-1, 1}) {
            Regression shifted = new Regression(Vectors.plus(others, 1, Vectors.shifted(own, -shift)), aligned.x());
            if (effect(shifted, shifted.completeRows(), from, to)
                    .filter(effect -> !effect.isBias(NOTABLE_IN_A_PERIOD, LEVEL)
                            && effect.residualVariance() < unshifted.residualVariance())
                    .isPresent()) {
                return shift;
            }
        }
        return null;
    }

    private Optional<Effect> effect(Regression whole, int[] complete, int from, int to) {
        int[] rows =
                Arrays.copyOfRange(complete, Series.floor(complete, from - 1) + 1, Series.floor(complete, to - 1) + 1);
        if (added == 0 || rows.length < RETURNS_PER_COEFFICIENT * widened.size()) {
            return Optional.empty();
        }
        Regression kept = whole.rows(rows);
        return NotIdentified.attempt(() -> compare(
                LeastSquares.fit(kept.y(), kept.x().subList(0, widened.size() - added)), LeastSquares.fit(kept)));
    }

    private Effect compare(LeastSquares plain, LeastSquares wider) {
        double[] before = weights(plain);
        double[] after = weights(wider);
        int most = Vectors.cheapest(0, before.length - 1, j -> -Math.abs(after[j] - before[j]));
        double p = Math.abs(after[most] - before[most]) > NOTABLE_MOVE ? pOfAdded(wider) : 1;
        return new Effect(
                data.terms().anchors().get(most), before[most], after[most], p, plain.ssr() / plain.degreesOfFreedom());
    }

    private double pOfAdded(LeastSquares wider) {

        // The robust test rejects too often in a short sample, and the classical one in a turbulent one; both must.
        RealMatrix rounding = wider.bread().scalarMultiply(SegmentSquares.EXACT_VARIANCE);
        double wald = Stream.of(StandardErrors.CLASSICAL, StandardErrors.HC1)
                .mapToDouble(errors -> Wald.ofLast(
                        added, wider.coefficients(), wider.covariance(errors).add(rounding)))
                .min()
                .orElseThrow();
        return Distributions.fTail(wald / added, added, wider.degreesOfFreedom());
    }

    private double[] weights(LeastSquares fit) {
        double[] coefficients = fit.coefficients();
        return Terms.weights(data.terms().anchors(), data.terms().base(), widened.subList(0, coefficients.length))
                .values()
                .stream()
                .mapToDouble(weight -> weight.at(coefficients))
                .toArray();
    }
}
