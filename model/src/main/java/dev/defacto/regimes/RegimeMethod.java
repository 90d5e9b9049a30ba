package dev.defacto.regimes;

import dev.defacto.basket.BasketData;
import dev.defacto.basket.BasketEstimator;
import dev.defacto.basket.BasketPlanner;
import dev.defacto.basket.BasketResult;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.rates.Histories;
import dev.defacto.data.Series;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Streams;
import dev.defacto.method.Task;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The method {@code regimes}. */
public final class RegimeMethod extends Method<RegimeOptions> {
    public RegimeMethod() {
        super("regimes", RegimeOptions.class, RegimeResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, RegimeOptions options) {
        Histories histories = new Histories(scope, options.classify());
        return BasketPlanner.plan(scope, options.basket(), (country, data) -> {
            int n = data.days().length;
            if (n < options.minSegment()) {
                String fix = n < 12
                        ? ""
                        : ", or set 'minSegment' to at most " + n
                                + (n < 3 * options.minRegime() ? " and 'minRegime' to at most " + n / 3 : "");
                throw new Refusal(
                        options.origin().at("minSegment"),
                        data.currency() + " has " + Words.count(n, "return") + ", fewer than 'minSegment' ("
                                + options.minSegment() + "). Widen 'sample'" + fix + ".");
            }
            record Data(BasketData basket, Verdicts verdicts) {}
            return Task.of(
                    country,
                    new Data(data, Verdicts.plan(histories, country)),
                    (both, given) ->
                            estimate(both.basket(), both.verdicts(), options, given.streams(), country.where()));
        });
    }

    private static RegimeResult estimate(
            BasketData data, Verdicts verdicts, RegimeOptions options, Streams streams, Location where) {
        BasketEstimator.Fitted fitted = Stage.BASKET.run(
                options,
                data.days().length,
                () -> BasketEstimator.estimate(data, options.basket(), streams.seed(), where));
        BasketResult basket = fitted.result();
        double[] residuals = fitted.residuals();
        double[] deviation = new double[residuals.length + 1];
        for (int t = 0; t < residuals.length; t++) {
            deviation[t + 1] = deviation[t] + residuals[t];
        }
        List<Warning> ofScale = new ArrayList<>();
        List<ClassifyResult.Segment> evidence = verdicts.evidence(options, where, ofScale::add);
        Classification found =
                Classification.of(deviation, t -> LocalDate.ofEpochDay(fitted.days()[t]), evidence, options, streams);
        Set<Warning> warnings = new LinkedHashSet<>(basket.cautions());

        found.segments().stream()
                .filter(segment -> segment.thresholds() == null || segment.pBand() == null)
                .forEach(segment -> warnings.add(RegimeWarning.TOO_FEW_VALUES
                        .of("From " + segment.from() + " to " + segment.to()
                                + " the deviation takes too few distinct values to test for a band.")
                        .during(segment.from(), segment.to())));
        found.segments().stream()
                .filter(segment -> !evidence.isEmpty() && segment.relativeVolatility() == null)
                .forEach(segment -> warnings.add(RegimeWarning.BROKEN_DATA
                        .of(
                                "From " + segment.from() + " to " + segment.to()
                                        + " the data are too broken to show their scale, so the verdict is the calibrated regime.")
                        .during(segment.from(), segment.to())));
        warnings.addAll(ofScale);
        RegimeResult.Settings settings = new RegimeResult.Settings(
                options.thresholds(),
                options.calibration(),
                options.search(),
                options.minSegment(),
                options.minRegime(),
                options.unitRootLags());
        return new RegimeResult(
                data.currency(),
                data.numeraire(),
                residuals.length,
                basket.sample(),
                List.copyOf(warnings),
                settings,
                basket,
                found.descriptionLength(),
                found.segments(),
                new Series(fitted.days(), Arrays.copyOfRange(deviation, 1, deviation.length)));
    }
}
