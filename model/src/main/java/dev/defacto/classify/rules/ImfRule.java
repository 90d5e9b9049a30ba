package dev.defacto.classify.rules;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.Fit;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.classify.rates.Window;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The statistical tests of Habermeier, Kokenyne, Veyrune and Anderson (2009), "Revised system for the classification
 * of exchange rate arrangements", IMF Working Paper 09/211. A stabilized rate stays within a margin of 2% for six
 * months, and a crawl-like one within that margin of a trend of at least 1% a year.
 */
final class ImfRule implements Rule {
    /** The IMF asks that a slow crawl be "sufficiently monotonic and continuous": here, the trend's share of the variance. */
    private static final double STEADY = 0.8;

    /** A straight line through a rate. */
    private record Trend(double perYear, double range, double explained) {}

    private final PeriodMeasures measures;
    private final UnbrokenRates stretch;
    private final double band;
    private final double crawl;
    private final int months;

    ImfRule(PeriodMeasures measures, ClassifyResult.Settings limits) {
        this.measures = measures;
        stretch = measures.stretch().withoutRealignments();
        band = requireNonNull(limits.band());
        crawl = requireNonNull(limits.crawl());
        months = limits.months();
    }

    /** Spells of one kind that follow each other make a period. What lies between spells floats, unless it is brief enough to be outliers. */
    @Override
    public List<Period> periods() {
        List<Finding> periods = new ArrayList<>();
        int covered = 0;
        for (Finding spell : spells()) {
            if (spell.from() - covered > stretch.steps(1)) {
                periods.add(floating(covered, spell.from()));
                covered = spell.from();
            }
            Finding last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
            if (last != null
                    && last.isLike(spell)
                    && (spell.verdict() == Verdict.FIXED
                            || last.fit().drift() * spell.fit().drift() > 0)) {
                periods.set(
                        periods.size() - 1,
                        held(
                                spell,
                                last.from(),
                                spell.to(),
                                Math.max(requireNonNull(last.range()), requireNonNull(spell.range()))));
            } else {
                periods.add(held(spell, covered, spell.to(), requireNonNull(spell.range())));
            }
            covered = spell.to();
        }
        int end = stretch.size() - 1;
        if (periods.isEmpty() || end - covered > stretch.steps(1)) {
            periods.add(floating(covered, end));
        } else {
            Finding last = periods.remove(periods.size() - 1);
            periods.add(held(last, last.from(), end, requireNonNull(last.range())));
        }
        return periods.stream().map(finding -> Period.of(finding, stretch)).toList();
    }

    @Override
    public Optional<Period> part(Period whole, int before, int last) {
        Finding like = whole.finding();
        int from = Math.max(0, stretch.lastPointTo(before));
        int to = stretch.lastPointTo(last);
        double range = Math.min(
                requireNonNull(like.range()), range(like.verdict(), like.fit().anchor(), from, to));
        return Optional.of(Period.of(held(like, from, to, range), stretch));
    }

    /** From each date on, the longest spell that passes a test. */
    private List<Finding> spells() {
        List<Finding> spells = new ArrayList<>();
        for (int from = 0; from < stretch.size(); ) {
            Optional<Finding> spell = spell(from);
            spell.ifPresent(spells::add);
            from = spell.map(Finding::to).orElse(from + 1);
        }
        return spells;
    }

    private Optional<Finding> spell(int from) {
        int least = from + stretch.steps(months);
        if (least >= stretch.size()) {
            return Optional.empty();
        }
        Map<String, Double> ranges = BandWidths.byAnchor(
                measures.history(),
                anchor -> trend(stretch.rate(anchor), from, least).range());
        String anchor = BandWidths.narrowest(ranges, measures.history().anchors(), band);
        double[] rate = stretch.rate(anchor);
        int flat = from;
        while (flat + 1 < stretch.size() && BandWidths.of(rate, from, flat + 1) <= band) {
            flat++;
        }
        int sloped = least - 1;
        while (sloped + 1 < stretch.size() && trend(rate, from, sloped + 1).range() <= band) {
            sloped++;
        }
        if (sloped >= least) {
            Trend trend = trend(rate, from, sloped);
            if (Math.abs(Math.expm1(trend.perYear())) >= crawl && (flat < least || trend.explained() >= STEADY)) {
                return Optional.of(held(Verdict.CRAWL, anchor, from, sloped, trend.range()));
            }
        }
        return flat >= least
                ? Optional.of(held(Verdict.FIXED, anchor, from, flat, BandWidths.of(rate, from, flat)))
                : Optional.empty();
    }

    private Trend trend(double[] rate, int from, int to) {
        SimpleRegression line = new SimpleRegression();
        double[] times = stretch.times();
        for (int t = from; t <= to; t++) {
            if (!Double.isNaN(rate[t])) {
                line.addData(times[t], rate[t]);
            }
        }
        double slope = line.getSlope();
        return new Trend(
                365.25 * slope,
                BandWidths.of(Vectors.of(to - from + 1, i -> rate[from + i] - slope * times[from + i]), 0, to - from),
                line.getRSquare());
    }

    private double range(Verdict verdict, String anchor, int from, int to) {
        return verdict == Verdict.CRAWL
                ? trend(stretch.rate(anchor), from, to).range()
                : BandWidths.of(stretch.rate(anchor), from, to);
    }

    private Finding held(Finding like, int from, int to, double range) {
        return held(like.verdict(), like.fit().anchor(), from, to, range);
    }

    private Finding held(Verdict verdict, String anchor, int from, int to, double range) {
        Window window = measures.window(from, to);

        Trend trend = trend(stretch.rate(anchor), from, to);
        Fit fit = window.held(Map.of(anchor, 1.0)).withDrift(trend.perYear());

        return new Finding(
                from,
                to,
                verdict,
                fit,
                measures.relativeVolatility(fit, from, to),
                range,
                () -> "for " + months + " months or more at a time it stays in a band at most "
                        + Explanations.percent(range, 2)
                        + " wide, within the " + Words.percent(band)
                        + (verdict == Verdict.CRAWL
                                ? " of a crawl-like arrangement, around " + Explanations.drift(fit.drift())
                                : " of a stabilized arrangement"));
    }

    private Finding floating(int from, int to) {
        Window window = measures.window(from, to);
        Fit fit = measures.loose(window, from, to);
        return new Finding(
                from,
                to,
                Verdict.FLOATING,
                fit,
                measures.relativeVolatility(fit, from, to),
                BandWidths.of(stretch.rate(fit.anchor()), from, to),
                () -> "no band of " + Words.percent(band) + ", level or sloped, holds it for " + months
                        + " months from any of these dates");
    }
}
