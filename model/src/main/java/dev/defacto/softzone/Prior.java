package dev.defacto.softzone;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Location;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.jspecify.annotations.Nullable;

/** A Beta distribution, by its parameters or by two of its quantiles. */
public record Prior(
        @Key(value = "The first parameter.", orElse = "0.95", min = 0.05, max = 1e5)
        double a,

        @Key(value = "The second parameter.", orElse = "12.6", min = 0.05, max = 1e5)
        double b,

        @Key("Two quantiles, in place of a and b.") @Nullable
        List<Quantile> quantiles,

        Origin origin)
        implements Checked {

    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 1e5;

    /** The belief that α* is below a value. */
    public record Quantile(
            @Key(value = "A value of the chance of leaving the band.", fraction = true)
            double value,

            @Key(value = "The prior probability that it is below that value.", fraction = true)
            double probability) {}

    /** The parameters of a Beta distribution. */
    public record Beta(double a, double b) {}

    /** The parameters, solved from the quantiles if those are given. */
    public Beta beta() {
        if (quantiles == null) {
            return new Beta(a, b);
        }
        Quantile one = quantiles.get(0);
        Quantile other = quantiles.get(1);
        DoubleUnaryOperator matching = first ->
                root(second -> RegularizedBeta.value(one.value(), first, second) - one.probability(), 1e-9, 1e12);
        double first = root(
                value -> RegularizedBeta.value(other.value(), value, matching.applyAsDouble(value))
                        - other.probability(),
                SMALLEST,
                LARGEST);
        return new Beta(first, matching.applyAsDouble(first));
    }

    private static double root(DoubleUnaryOperator function, double from, double to) {
        return Math.exp(new BrentSolver(1e-12)
                .solve(1000, log -> function.applyAsDouble(Math.exp(log)), Math.log(from), Math.log(to)));
    }

    @Override
    public void check(Problems problems) {
        if (quantiles == null) {
            return;
        }
        Location where = origin.at("quantiles");
        if (origin.states("a") || origin.states("b")) {
            problems.add(where, "give the prior either by 'a' and 'b' or by 'quantiles'.");
        } else if (quantiles.size() != 2
                || (quantiles.get(1).value() - quantiles.get(0).value())
                                * (quantiles.get(1).probability()
                                        - quantiles.get(0).probability())
                        <= 0) {
            problems.add(
                    where,
                    "the prior needs two quantiles, the larger value with the larger probability, such as [{value: 5%, probability: 50%}, {value: 20%, probability: 95%}].");
        } else {
            try {
                beta();
            } catch (NoBracketingException | ArithmeticException e) {
                problems.add(
                        where,
                        "no usable Beta distribution has these quantiles: they are too close together or too far apart.");
            }
        }
    }
}
