package dev.defacto.classify.rules;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.model.RegimeThresholds;
import dev.defacto.classify.rates.Averaging;
import dev.defacto.classify.rates.DeutscheMark;
import dev.defacto.classify.rates.History;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.Quotes;
import dev.defacto.classify.rates.Rounding;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.classify.rates.Yardstick;
import dev.defacto.data.Omission;
import dev.defacto.data.Series;
import dev.defacto.spec.Location;
import dev.defacto.spec.Warning;
import dev.defacto.stats.Quantiles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Classifies one currency. */
public final class Classifier {
    private static final double IMF_BAND = 0.02;
    private static final int IMF_MONTHS = 6;
    private static final double SHAMBAUGH_BAND = 0.04;
    private static final int MONTHS = 3;
    private static final int MONTHS_IN_MONTHLY_DATA = 6;

    private final History history;
    private final ClassifyResult.Settings settings;
    private final ClassifyOptions options;
    private final Location where;
    private final List<ClassifyResult.Segment> segments = new ArrayList<>();
    private final IntStream.Builder pathDays = IntStream.builder();
    private final DoubleStream.Builder path = DoubleStream.builder();
    private final Set<Warning> warnings;
    private double level;

    private Classifier(History history, ClassifyOptions options, Location where) {
        this.history = history;
        this.options = options;
        this.where = where;
        warnings = new LinkedHashSet<>(history.warnings());
        ClassifyOptions.Thresholds limits = options.thresholds();
        ClassifyOptions.Rule rule = options.rule();
        int usualMonths = history.stretches().get(0).monthly() ? MONTHS_IN_MONTHLY_DATA : MONTHS;
        boolean own = rule == ClassifyOptions.Rule.DEFACTO;
        boolean shambaugh = rule == ClassifyOptions.Rule.SHAMBAUGH;
        // A threshold that the rule does not use is absent.
        settings = new ClassifyResult.Settings(
                rule,
                own ? limits.fixed() : null,
                shambaugh ? null : limits.crawl(),
                own ? limits.managed() : null,
                own ? limits.falling() : null,
                own ? null : requireNonNullElse(limits.band(), shambaugh ? SHAMBAUGH_BAND : IMF_BAND),
                shambaugh ? 12 : requireNonNullElse(limits.months(), own ? usualMonths : IMF_MONTHS),
                history.floaters());
    }

    /** The currency's periods, compared with nothing; {@code where} is blamed if the floaters fail in one. */
    public static ClassifyResult classify(History history, ClassifyOptions options, Location where) {
        Classifier classifier = new Classifier(history, options, where);
        IntStream.Builder typos = IntStream.builder();
        Series premium = history.premium();
        for (Quotes quotes : history.stretches()) {
            UnbrokenRates stretch = new Averaging(
                            options.rule() == ClassifyOptions.Rule.DEFACTO
                                    ? Rounding.undone(quotes, history.anchors())
                                    : quotes)
                    .stretch((other, day) -> {
                        if (history.anchors().contains(other)) {
                            typos.add(day);
                        }
                    });
            classifier.add(stretch, premium.size() == 0 ? null : quotes.market());
        }
        return new ClassifyResult(
                history.currency(),
                classifier.segments.stream()
                        .mapToInt(ClassifyResult.Segment::observations)
                        .sum(),
                history.sample().without(Omission.of(typos.build(), Omission.Reason.TYPO)),
                List.copyOf(classifier.warnings),
                classifier.settings,
                classifier.segments,
                null,
                premium.size() == 0
                        ? null
                        : new ClassifyResult.Premium(
                                Quantiles.median(premium.values()), StatUtils.max(premium.values()), premium),
                new Series(
                        classifier.pathDays.build().toArray(),
                        classifier.path.build().toArray()),
                List.of());
    }

    private void add(UnbrokenRates stretch, ClassifyResult.@Nullable Market market) {
        PeriodMeasures measures = new PeriodMeasures(history, stretch, new Yardstick(history, stretch, where));
        Rule rule = switch (settings.rule()) {
            case DEFACTO ->
                new DefactoRule(
                        measures,
                        RegimeThresholds.of(settings, options.thresholds()),
                        options.datesOf(history.currency()));
            case IMF -> new ImfRule(measures, settings);
            case SHAMBAUGH -> new ShambaughRule(measures, settings);
        };
        rule.warning().ifPresent(warnings::add);
        pathDays.add(stretch.days()[0]);
        path.add(level);
        List<Period> periods = rule.periods().stream()
                .flatMap(whole -> cutAtTheEuro(whole, rule, stretch).stream())
                .toList();
        for (int i = 0; i < periods.size(); i++) {
            Period period = periods.get(i);
            OptionalDouble floor = settings.rule() == ClassifyOptions.Rule.DEFACTO
                    ? Floors.of(periods, i, stretch)
                    : OptionalDouble.empty();
            segments.add(segment(period, measures, rule.assess(period).orElse(null), floor, market));
            extendPath(period, stretch);
        }
    }

    /** A tie to the mark and then to the euro is two periods, so that each can name its anchor. */
    private List<Period> cutAtTheEuro(Period period, Rule rule, UnbrokenRates stretch) {
        int point = stretch.pointAt(DeutscheMark.EURO_START.toEpochDay() - 1);
        if (!history.markBeforeEuro()
                || !period.verdict().hasAnchor()
                || !period.finding().fit().anchor().equals(DeutscheMark.EURO)
                || point <= period.finding().from()
                || point >= period.finding().to()) {
            return List.of(period);
        }
        int cut = stretch.quoteAt(DeutscheMark.EURO_START.toEpochDay() - 1);
        List<Period> parts = Stream.of(rule.part(period, period.before(), cut), rule.part(period, cut, period.last()))
                .flatMap(Optional::stream)
                .toList();
        return parts.size() == 2 ? parts : List.of(period);
    }

    private ClassifyResult.Segment segment(
            Period period,
            PeriodMeasures measures,
            Confidence.@Nullable Assessment assessment,
            OptionalDouble floor,
            ClassifyResult.@Nullable Market market) {
        UnbrokenRates stretch = measures.stretch();
        Finding finding = period.finding();
        int[] dates = stretch.sampleDays();
        int before = period.before() == 0 ? 0 : Series.floor(dates, stretch.days()[period.before()]);
        int last = period.last() == stretch.lastQuote()
                ? dates.length - 1
                : Series.floor(dates, stretch.days()[period.last()]);
        LocalDate end = LocalDate.ofEpochDay(dates[last]);
        Map<String, Double> weights = new LinkedHashMap<>();
        finding.fit().weights().forEach((anchor, weight) -> weights.put(name(anchor, end), weight));
        String reference = name(finding.fit().anchor(), end);
        boolean held = finding.verdict().hasAnchor();
        List<ClassifyResult.Realignment> realignments = finding.steps().entrySet().stream()
                .map(step -> new ClassifyResult.Realignment(
                        stretch.dateOfQuote(
                                stretch.quoteOfStep(step.getKey(), finding.fit().weights())),
                        Math.expm1(step.getValue())))
                .toList();
        return new ClassifyResult.Segment(
                LocalDate.ofEpochDay(dates[before + 1]),
                end,
                last - before,
                finding.verdict(),
                held ? reference : null,
                held ? weights : null,
                reference,
                held
                        ? Collections.max(weights.entrySet(), Map.Entry.comparingByValue())
                                .getKey()
                        : measures.base(measures.window(finding.from(), finding.to())),
                Math.expm1(finding.fit().drift()),
                finding.fit().spread(),
                finding.relativeVolatility(),
                finding.range(),
                realignments,
                Explanations.sentence(finding, weights, realignments.size(), floor, assessment)
                        + (market == ClassifyResult.Market.PARALLEL ? Explanations.ON_THE_PARALLEL_MARKET : ""),
                LocalDate.ofEpochDay(dates[before]),
                assessment == null ? null : assessment.confidence(),
                assessment == null ? null : assessment.runnerUp(),
                assessment == null ? Series.EMPTY : assessment.months(),
                market);
    }

    /** What a period that ends on this date calls an anchor. */
    private String name(String anchor, LocalDate end) {
        return anchor.equals(DeutscheMark.EURO) && history.markBeforeEuro() && end.isBefore(DeutscheMark.EURO_START)
                ? DeutscheMark.CODE
                : anchor;
    }

    private void extendPath(Period period, UnbrokenRates stretch) {
        int from = Math.max(0, stretch.lastPointTo(period.before()));
        double[] rate = stretch.rate(period.finding().fit().weights(), from, stretch.lastPointTo(period.last()));
        double known = rate[0];
        for (int t = 1; t < rate.length; t++) {
            level += Double.isNaN(rate[t] - known) ? 0 : rate[t] - known;
            known = Double.isNaN(rate[t]) ? known : rate[t];
            pathDays.add(stretch.days()[stretch.ends()[from + t]]);
            path.add(level);
        }
    }
}
