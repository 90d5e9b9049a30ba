package dev.defacto.softzone;

import dev.defacto.data.Band;
import dev.defacto.data.Series;
import dev.defacto.method.BandData;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Streams;
import dev.defacto.method.Task;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import dev.defacto.work.WorkDone;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The method {@code soft-zone}. */
public final class SoftZoneMethod extends Method<SoftZoneOptions> {
    private static final int FEWEST_RETURNS = 20;
    private static final double HIGHEST_GOOD_R_HAT = 1.05;
    private static final int FEWEST_GOOD_DRAWS = 200;

    public SoftZoneMethod() {
        super("soft-zone", SoftZoneOptions.class, SoftZoneResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, SoftZoneOptions options) {
        return scope.forEachCountry(country -> {
            BandData data = BandData.of(scope, country);
            ZoneReturns inside = ZoneReturns.of(data.band(), true);
            if (inside.size() < FEWEST_RETURNS) {
                throw new Refusal(
                        country.where(),
                        country.currency() + " has " + Words.count(inside.size(), "return")
                                + " inside its band and clear of realignments, and the soft zone needs "
                                + FEWEST_RETURNS + ". Widen 'sample'.");
            }
            if (Vectors.isConstant(inside.change()) || Vectors.isConstant(inside.position())) {
                throw new Refusal(
                        country.where(),
                        country.currency()
                                + " does not move within its band, so there is no zone to estimate. The method 'basket' suits a hard peg.");
            }
            return Task.of(country, data, (band, given) -> estimate(band, options, given.streams()));
        });
    }

    public static SoftZoneResult estimate(BandData data, SoftZoneOptions options, Streams streams) {
        Band band = data.band();
        Prior.Beta prior = options.prior().beta();
        ZoneReturns all = ZoneReturns.of(band, false);
        Set<Warning> warnings = new LinkedHashSet<>(data.warnings());
        Map<String, SoftZoneResult.Fit> fits = new LinkedHashMap<>();
        double[] alphaPath = new double[0];
        List<ZoneModel> models = List.of(ZoneModel.values());
        for (ZoneModel model : models) {
            ZoneReturns returns = model == ZoneModel.CREDIBLE ? ZoneReturns.of(band, true) : all;
            IntFunction<GriddyGibbs.Chain> chain =
                    c -> new GriddyGibbs(returns, model, prior, streams.stream(model.word() + " " + c))
                            .run(options.warmup(), options.draws());
            List<GriddyGibbs.Chain> chains =
                    WorkDone.part(models.indexOf(model), models.size(), () -> WorkDone.parts(options.chains(), chain));
            SoftZoneResult.Fit fit = summarise(chains, model, returns.size(), band);
            fits.put(model.word(), fit);
            if (model == ZoneModel.SOFT) {
                alphaPath = new Implications(chains).alphaPath(all);
            }
            if (fit.worstRHat() > HIGHEST_GOOD_R_HAT || fit.fewestEffectiveDraws() < FEWEST_GOOD_DRAWS) {
                warnings.add(SoftZoneWarning.POOR_MIXING.of(
                        Words.format(
                                "The chains of the %s model have mixed poorly (R-hat %.2f, effective sample size %.0f), so its quantiles are unreliable.",
                                model.word(), fit.worstRHat(), fit.fewestEffectiveDraws()),
                        "Raise 'draws' and 'warmup'."));
            }
        }
        int exceedances = (int)
                IntStream.range(0, all.size()).filter(t -> all.outside()[t]).count();
        return new SoftZoneResult(
                data.currency(),
                band.against(),
                all.size(),
                data.sample(),
                List.copyOf(warnings),
                prior,
                options.chains(),
                options.draws(),
                exceedances,
                all.limitsWereTested(),
                band.realignments(),
                fits,
                band,
                new Series(all.days(), alphaPath),
                options.illustration());
    }

    private static SoftZoneResult.Fit summarise(
            List<GriddyGibbs.Chain> chains, ZoneModel model, int observations, Band band) {
        int last = band.size() - 1;
        return new SoftZoneResult.Fit(
                observations,
                Marginal.of(chains, GriddyGibbs.DRIFT, x -> x),
                Marginal.of(chains, GriddyGibbs.POSITION, x -> x),
                Marginal.of(chains, GriddyGibbs.LOG_SIGMA, Math::exp),
                model == ZoneModel.SOFT ? Marginal.of(chains, GriddyGibbs.LOGIT_ALPHA, GriddyGibbs::logistic) : null,
                model == ZoneModel.UNTRUNCATED
                        ? null
                        : new Implications(chains)
                                .shape(
                                        Math.log(band.lower()[last] / band.parity()[last]),
                                        Math.log(band.upper()[last] / band.parity()[last])));
    }
}
