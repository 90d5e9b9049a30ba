package dev.defacto.softzone;

import dev.defacto.spec.Key;
import dev.defacto.stats.Distributions;
import java.util.List;

/** The model at given parameters, with no drift and no pull. Distances are in half-widths of the band, from its middle. */
public record Illustration(
        @Key(value = "The scale of the error, in half-widths of the band.", orElse = "0.2", min = 0.01, max = 10)
        double sigma,

        @Key(value = "The values of α* that are drawn.", orElse = "[0, 0.1, 0.3, 1]", min = 0, max = 1, share = true)
        List<Double> alphas) {

    /** The chance of ending outside the band, from a position: the paper's equation 6. */
    public double chanceOutside(double alpha, double position) {
        return Math.min(alpha, 1 - freeInside(position));
    }

    /** Its equation 8. */
    public double expectedError(double alpha, double position) {
        return sigma * Implications.expectedError((-1 - position) / sigma, (1 - position) / sigma, alpha);
    }

    /** The density of the next position, from one inside the band or on a limit: its equation 5. */
    public double density(double alpha, double position, double next) {
        double outside = chanceOutside(alpha, position);
        double inside = freeInside(position);
        return Distributions.normalDensity((next - position) / sigma)
                / sigma
                * (Math.abs(next) <= 1 ? (1 - outside) / inside : outside / (1 - inside));
    }

    private double freeInside(double position) {
        return Distributions.normalCdf((1 - position) / sigma) - Distributions.normalCdf((-1 - position) / sigma);
    }
}
