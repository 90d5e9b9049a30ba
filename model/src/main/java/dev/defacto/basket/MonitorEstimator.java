package dev.defacto.basket;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.method.Streams;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.LeastSquares;
import dev.defacto.stats.Regression;
import dev.defacto.stats.StandardErrors;
import dev.defacto.stats.Vectors;
import dev.defacto.stats.breaks.BootstrapBreakTests;
import dev.defacto.stats.breaks.Boundaries;
import dev.defacto.stats.breaks.BreakModel;
import dev.defacto.stats.breaks.BreakTests;
import dev.defacto.stats.breaks.JumpWatch;
import dev.defacto.stats.breaks.Partition;
import dev.defacto.stats.breaks.ScoreProcess;
import dev.defacto.stats.breaks.SegmentSquares;
import dev.defacto.stats.breaks.SequentialTest;
import dev.defacto.stats.breaks.WildBootstrap;
import dev.defacto.work.WorkDone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Fits a basket to its history, and follows the {@link ScoreProcess} of the later returns. */
final class MonitorEstimator {
    private static final int RETURNS_PER_PARAMETER = 4;

    /** A return this far from an exact peg is more than the rounding of its rates. */
    private static final double DEPARTURE = 100 * Math.sqrt(SegmentSquares.EXACT_VARIANCE);

    /** The trimming of the test for a break within the history. */
    private static final double TRIM = 0.15;
    /** The part of the level that goes to the watch for a single outsized return. */
    private static final double JUMP_SHARE = 0.2;

    /** The first date with a crossing, counted from the first watched. */
    private record Crossing(int t, String cause) {}

    private final BasketData data;
    private final BasketOptions options;

    private final MonitorOptions monitor;
    private final Streams streams;
    private final Set<Warning> warnings;
    private final int history;
    private final double horizon;
    private final int end;
    private final StandardErrors errors;

    /** Takes planned data. The history alone decides what is left out and how many leads and lags there are, so the watch sees every jump. */
    MonitorEstimator(
            BasketData planned, BasketOptions options, MonitorOptions monitor, Streams streams, Set<Warning> warnings) {
        BasketModel past = BasketModel.of(planned.before(monitor.from()), options);
        data = planned.withoutJumps(past.data().sample().leftOut()).fittable(options, past.leadsAndLags());
        past.check(() -> check(data, options, monitor));
        this.options = options;
        this.monitor = monitor;
        this.streams = streams;
        this.warnings = warnings;
        history = historyOf(data, monitor);
        horizon = requireNonNullElse(monitor.horizon(), Double.POSITIVE_INFINITY);
        end = (int) Math.min(finished(data), horizon * history + 1e-9);
        errors = options.standardErrors(data, history);
    }

    private static int historyOf(BasketData data, MonitorOptions monitor) {
        return data.countUpTo(monitor.from().minusDays(1));
    }

    /** The returns that later data cannot change. An alarm on any other could be gone by the end of its week. */
    private static int finished(BasketData data) {
        return data.size() - (data.unfinished() ? 1 : 0);
    }

    static void check(BasketData data, BasketOptions options, MonitorOptions monitor) {
        int n = data.size();
        int history = historyOf(data, monitor);
        int needed = Math.max(
                RETURNS_PER_PARAMETER * (Math.max(2, data.regression().coefficients()) + 1),
                RETURNS_PER_PARAMETER * requireNonNullElse(options.lags(), 0));
        Location where = monitor.origin().at("from");
        if (history < needed) {
            throw new Refusal(
                    where,
                    data.currency() + " has " + Words.count(history, "return") + " before " + monitor.from()
                            + ", and the history of 'monitor' needs " + needed + ". Start 'sample' earlier"
                            + (needed < n ? ", or monitor from " + data.date(needed) + " or later." : "."));
        }
        if (history >= finished(data)) {
            throw new Refusal(
                    where,
                    "the last return of " + data.currency() + " is on " + data.date(n - 1)
                            + (data.unfinished() ? ", in a period that is unfinished" : "")
                            + ", so there is nothing to monitor from " + monitor.from()
                            + ". Monitor from an earlier date, or bring the data and 'sample' up to date.");
        }
        new Collinearity(data).refuseIfExact(0, history, where);
    }

    Monitor estimate() {
        BasketResult.Segment fit =
                PeriodFit.alone(data, options, 0, history).segment(0, Restriction.of(options, data.terms()));
        boolean exact = PeriodFit.isExact(
                LeastSquares.fit(data.regression().slice(0, history)).residuals());
        Double historyP = exact ? null : WorkDone.part(0, 2, this::testHistory).orElse(null);
        if (data.unfinished() && end == finished(data)) {
            warnings.add(BasketWarning.UNFINISHED_PERIOD.of(
                    "The last period is unfinished on " + data.date(end) + ", so it is not monitored yet."));
        }
        if (end < finished(data)) {
            warnings.add(BasketWarning.HORIZON_REACHED.of(
                    "Monitoring ended at its 'horizon', on " + data.date(end - 1)
                            + ", so later returns are not watched.",
                    "Remove 'horizon', or monitor from a later date."));
        }
        if (exact) {
            return result(fit, null, null, List.of(), departure());
        }
        Regression percent = inPercent();
        List<double[]> process = new ScoreProcess(percent.slice(0, history)).along(percent.slice(history, end));
        Optional<Boundaries> drawn = monitor.boundary() == MonitorOptions.Boundary.BOOTSTRAP
                ? WorkDone.part(
                        1,
                        2,
                        () -> Boundaries.bootstrap(
                                percent.slice(0, history),
                                errors.lags(),
                                (1 - JUMP_SHARE) * monitor.level(),
                                horizon,
                                streams.stream("monitor")))
                : Optional.empty();
        if (drawn.isEmpty() && monitor.boundary() == MonitorOptions.Boundary.BOOTSTRAP) {
            warnings.add(BasketWarning.NO_BOOTSTRAP.of(
                    "The history leaves its basket on too few dates for a bootstrap, so the boundary of 'monitor' is asymptotic, and false alarms may be well above its level.",
                    "Lengthen the history."));
        }
        List<Monitor.Component> components = components(
                process, drawn.orElseGet(() -> Boundaries.asymptotic(process.size(), monitor.level(), horizon)));
        if (monitor.boundary() == MonitorOptions.Boundary.BOOTSTRAP) {
            components.add(jumps(percent.slice(0, end)));
        }
        return result(
                fit,
                historyP,
                drawn.isPresent() ? MonitorOptions.Boundary.BOOTSTRAP : MonitorOptions.Boundary.ASYMPTOTIC,
                components,
                firstCrossing(components));
    }

    private Monitor result(
            BasketResult.Segment fit,
            @Nullable Double historyP,
            MonitorOptions.@Nullable Boundary boundary,
            List<Monitor.Component> components,
            @Nullable Crossing crossing) {
        LocalDate alarm = crossing == null ? null : data.date(history + crossing.t());
        if (alarm != null) {
            warnings.add(BasketWarning.ALARM.of(
                    "Monitoring raised an alarm on " + alarm + ": the basket of " + fit.from() + " to " + fit.to()
                            + " no longer holds.",
                    "To watch the new regime, start 'sample' after the change and monitor from a later date."));
        }
        Double peak = components.stream()
                .flatMap(component -> IntStream.range(0, end - history).mapToObj(component::share))
                .max(Double::compare)
                .orElse(null);
        return new Monitor(
                data.date(history),
                data.date(end - 1),
                end - history,
                monitor.level(),
                monitor.horizon(),
                fit,
                historyP,
                boundary,
                alarm,
                crossing == null ? null : crossing.cause(),
                peak,
                Arrays.copyOfRange(data.days(), history, end),
                components);
    }

    /** The level of the boundary holds only if the history is of one regime. */
    private Optional<Double> testHistory() {
        Regression past = data.regression().slice(0, history);
        BreakModel model = new BreakModel(
                Math.max((int) (TRIM * history), past.coefficients() + 1), false, errors, past.coefficients());
        BreakTests tests = new BootstrapBreakTests(
                new WildBootstrap(past, model, errors.lags() + 1, null),
                model,
                options.breaks().draws(),
                purpose -> streams.stream("history, " + purpose));
        SequentialTest test = tests.oneMore(Partition.of(List.of(), history));
        if (test.p() < monitor.level()) {
            warnings.add(BasketWarning.UNSTABLE_HISTORY.of(
                    Words.format(
                            "The history of 'monitor' has a break of its own (p = %.3f), so an alarm may only repeat it.",
                            test.p()),
                    "Start 'sample' after that break."));
        }
        return test.testable() ? Optional.of(test.p()) : Optional.empty();
    }

    /**
     * The symmetric root that decorrelates the scores depends on their units. Published processes are in percent, and a
     * control is in standard deviations of its history, so that its units cannot move an alarm.
     */
    private Regression inPercent() {
        Regression whole = data.regression();
        return new Regression(
                MathArrays.scale(100, whole.y()),
                data.terms().all().stream()
                        .map(term -> {
                            double[] column = data.terms().column(whole, term);
                            return switch (term.kind()) {
                                case CONSTANT -> column;
                                case CONTROL ->
                                    MathArrays.scale(
                                            1 / Math.sqrt(Vectors.variance(Arrays.copyOf(column, history))), column);
                                case ANCHOR, FLEXIBILITY, LEAD_OR_LAG -> MathArrays.scale(100, column);
                            };
                        })
                        .toList());
    }

    private List<Monitor.Component> components(List<double[]> process, Boundaries slopes) {
        List<String> names = data.terms().all().stream().map(Term::name).toList();
        List<Monitor.Component> components = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            components.add(new Monitor.Component(
                    names.get(j), process.get(j), line(-slopes.coefficients()), line(slopes.coefficients())));
        }
        components.add(new Monitor.Component(
                Monitor.VARIANCE,
                process.get(names.size()),
                line(-slopes.varianceFall()),
                line(slopes.varianceRise())));
        return components;
    }

    private Monitor.Component jumps(Regression returns) {
        double[] bounds = JumpWatch.bounds(history, end, JUMP_SHARE * monitor.level(), horizon);
        return new Monitor.Component(
                Monitor.JUMP, JumpWatch.shocks(returns, history), MathArrays.scale(-1, bounds), bounds);
    }

    private double[] line(double slope) {
        return Vectors.of(end - history, t -> slope * (history + t + 1) / history);
    }

    private @Nullable Crossing firstCrossing(List<Monitor.Component> components) {
        for (int t = 0; t < end - history; t++) {
            int date = t;
            Monitor.Component furthest = Collections.max(components, Comparator.comparingDouble(c -> c.share(date)));
            if (furthest.share(t) > 1) {
                return new Crossing(t, furthest.name());
            }
        }
        return null;
    }

    private @Nullable Crossing departure() {
        LeastSquares peg = LeastSquares.fit(data.regression().slice(0, history));
        double[] gaps = data.regression().slice(history, end).errors(peg.coefficients());
        return IntStream.range(0, gaps.length)
                .filter(t -> Math.abs(gaps[t]) > DEPARTURE)
                .mapToObj(t -> new Crossing(t, Monitor.PEG))
                .findFirst()
                .orElse(null);
    }
}
