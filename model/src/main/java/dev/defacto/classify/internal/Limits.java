package dev.defacto.classify.internal;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;

/** The thresholds of the rule {@code defacto}, which turn numbers into verdicts. See {@link ClassifyOptions.Thresholds}. */
record Limits(double fixed, double crawl, double managed, double falling, int months) {
    static Limits of(ClassifyResult.Settings settings) {
        return new Limits(
                requireNonNull(settings.fixed()),
                requireNonNull(settings.crawl()),
                requireNonNull(settings.managed()),
                requireNonNull(settings.falling()),
                settings.months());
    }

    /** Takes a drift a year in logs. */
    boolean crawls(double drift) {
        return Math.abs(Math.expm1(drift)) >= crawl;
    }

    /** Takes a depreciation in logs. */
    boolean falls(double depreciation) {
        return Math.expm1(depreciation) >= falling;
    }
}
