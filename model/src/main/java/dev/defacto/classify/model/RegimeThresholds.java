package dev.defacto.classify.model;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;

/** The thresholds of the rule {@code defacto}, which turn numbers into verdicts. See {@link ClassifyOptions.Thresholds}. */
public record RegimeThresholds(
        double fixed, double crawl, double managed, double falling, int months, int monthsOfAFall) {
    public static RegimeThresholds of(ClassifyResult.Settings settings, ClassifyOptions.Thresholds stated) {
        return new RegimeThresholds(
                requireNonNull(settings.fixed()),
                requireNonNull(settings.crawl()),
                requireNonNull(settings.managed()),
                requireNonNull(settings.falling()),
                settings.months(),
                stated.months() == null ? 1 : settings.months());
    }

    /** The fewest months of a period. A fall ends when the rate stops falling, unless the study sets a least length. */
    public int shortest(Verdict verdict) {
        return verdict == Verdict.FALLING ? monthsOfAFall : months;
    }

    /** Takes a drift a year in logs. */
    public boolean crawls(double drift) {
        return Math.abs(Math.expm1(drift)) >= crawl;
    }

    /** Takes a depreciation in logs. */
    public boolean falls(double depreciation) {
        return Math.expm1(depreciation) >= falling;
    }
}
