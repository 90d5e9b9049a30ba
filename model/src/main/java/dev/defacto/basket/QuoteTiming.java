package dev.defacto.basket;

import dev.defacto.data.Series;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.NotIdentified;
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
    private final Terms terms;

    /** The study's terms, and then one more lead and lag of each anchor. */
    private final List<Term> widened;

    private final int added;
    private final List<double[]> columns;

    /** The returns that have all their leads and lags. */
    private final int[] complete;

    /** Takes planned data. */
    QuoteTiming(BasketData data, Terms terms) {
        this.data = data;
        this.terms = terms;
        leadsAndLags = terms.leadsAndLags();
        List<String> anchors =
                terms.ofKind(Term.Kind.ANCHOR).stream().map(Term::name).toList();
        added = 2 * anchors.size();
        // Pressure is left out: it holds the currency's own return, and would soak up the evidence.
        widened = Stream.concat(
                        terms.all().stream().filter(term -> term.offset() == 0 && !term.equals(Term.FLEXIBILITY)),
                        Term.leadsAndLags(anchors, leadsAndLags + 1).stream())
                .toList();
        columns = widened.stream()
                .map(term -> terms.planned(data.regression(), term))
                .toList();
        complete = completeRows(data.regression().y());
    }

    Optional<LateQuotes> inWholeSample() {
        return biasIn(0, data.days().length, NOTABLE_MOVE, LEVEL);
    }

    /** The bias in the first period between these breaks that has one, since a source may change its hour. */
    Optional<LateQuotes> inPeriods(List<LocalDate> breaks) {
        Partition periods = Partition.of(breaks.stream().map(data::countUpTo).toList(), data.days().length);
        return IntStream.range(0, breaks.isEmpty() ? 0 : periods.segments())
                .mapToObj(s -> biasIn(periods.from(s), periods.to(s), NOTABLE_IN_A_PERIOD, LEVEL / periods.segments()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<LateQuotes> biasIn(int from, int to, double move, double level) {
        return effect(data.regression().y(), complete, from, to)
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
            double[] shifted = Vectors.plus(others, 1, Vectors.shifted(own, -shift));
            if (effect(shifted, completeRows(shifted), from, to)
                    .filter(effect -> !effect.isBias(NOTABLE_IN_A_PERIOD, LEVEL)
                            && effect.residualVariance() < unshifted.residualVariance())
                    .isPresent()) {
                return shift;
            }
        }
        return null;
    }

    private int[] completeRows(double[] y) {
        return Vectors.completeRows(Vectors.join(List.of(y), columns));
    }

    private Optional<Effect> effect(double[] y, int[] complete, int from, int to) {
        int[] rows =
                Arrays.copyOfRange(complete, Series.floor(complete, from - 1) + 1, Series.floor(complete, to - 1) + 1);
        if (added == 0 || rows.length < RETURNS_PER_COEFFICIENT * columns.size()) {
            return Optional.empty();
        }
        double[] kept = Vectors.pick(y, rows);
        List<double[]> x =
                columns.stream().map(column -> Vectors.pick(column, rows)).toList();
        return NotIdentified.attempt(() ->
                compare(LeastSquares.fit(kept, x.subList(0, x.size() - added)), LeastSquares.fit(kept, x)));
    }

    private Effect compare(LeastSquares plain, LeastSquares aligned) {
        double[] before = weights(plain);
        double[] after = weights(aligned);
        int[] byMove = Vectors.ascendingOrder(Vectors.of(before.length, j -> -Math.abs(after[j] - before[j])));
        return new Effect(
                data.anchors().get(byMove[0]),
                before[byMove[0]],
                after[byMove[0]],
                Math.abs(after[byMove[0]] - before[byMove[0]]) > NOTABLE_MOVE ? pOfAdded(aligned) : 1,
                plain.ssr() / plain.degreesOfFreedom());
    }

    private double pOfAdded(LeastSquares aligned) {

        // The robust test rejects too often in a short sample, and the classical one in a turbulent one; both must.
        RealMatrix rounding = aligned.bread().scalarMultiply(SegmentSquares.EXACT_VARIANCE);
        double wald = Stream.of(StandardErrors.CLASSICAL, StandardErrors.HC1)
                .mapToDouble(errors -> Wald.ofLast(
                        added,
                        aligned.coefficients(),
                        aligned.covariance(errors).add(rounding)))
                .min()
                .orElseThrow();
        return Distributions.fTail(wald / added, added, aligned.degreesOfFreedom());
    }

    private double[] weights(LeastSquares fit) {
        double[] coefficients = fit.coefficients();
        return terms.weights(widened.subList(0, coefficients.length)).values().stream()
                .mapToDouble(weight -> weight.at(coefficients))
                .toArray();
    }
}
