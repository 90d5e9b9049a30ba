package dev.defacto.softzone;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Band;
import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Series;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The posterior of a target zone under each model.
 *
 * @param alphaIdentified false if the rate never came near a limit, for then the posterior of α* is only its prior
 * @param exceedances the returns that end outside the band
 * @param models by the word of their {@link ZoneModel}
 * @param alphaPath the chance of ending outside the band, on each return's date
 */
public record SoftZoneResult(
        String currency,
        String against,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Prior.Beta prior,
        int chains,
        int draws,
        int exceedances,
        boolean alphaIdentified,
        List<LocalDate> realignments,
        Map<String, Fit> models,
        @Detail Band band,
        @Detail Series alphaPath,
        @Detail Illustration illustration)
        implements Result {

    /**
     * One model of the return {@code drift + position x(t) + error}, in logs.
     *
     * @param shape absent from the untruncated model, whose expected error is zero
     */
    public record Fit(
            int observations,
            Posterior drift,
            Posterior position,
            Posterior sigma,
            @Nullable Posterior alpha,
            @Detail @Nullable Shape shape) {
        public List<Posterior> parameters() {
            return Stream.of(drift, position, sigma, alpha)
                    .filter(Objects::nonNull)
                    .toList();
        }

        public double worstRHat() {
            return parameters().stream().mapToDouble(Posterior::rHat).max().orElseThrow();
        }

        public double fewestEffectiveDraws() {
            return parameters().stream()
                    .mapToDouble(Posterior::effectiveDraws)
                    .min()
                    .orElseThrow();
        }
    }

    /** A parameter's marginal posterior. */
    public record Posterior(
            double q05,
            double q50,
            double q95,
            double rHat,
            double effectiveDraws,
            @Detail Density density) {}

    /** A density at ascending values. */
    public record Density(double[] values, double[] heights) {}

    /** Quantiles of the expected error at each position in the band. */
    public record Shape(double[] limits, double[] positions, double[] q05, double[] q50, double[] q95) {}

    public Fit fit(ZoneModel model) {
        return requireNonNull(models.get(model.word()));
    }

    @Override
    public String summary() {
        return Words.format(
                "%s, %d outside the band, median alpha %.3f",
                Words.count(observations, "return"),
                exceedances,
                requireNonNull(fit(ZoneModel.SOFT).alpha()).q50());
    }
}
