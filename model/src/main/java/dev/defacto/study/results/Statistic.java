package dev.defacto.study.results;

import dev.defacto.spec.Keyword;
import org.apache.commons.math3.stat.StatUtils;

/** What sums up a number of each country, in a value or in a table's footer. */
public enum Statistic implements Keyword {
    MEAN,
    MEDIAN,
    MIN,
    MAX,
    SUM,
    COUNT;

    /** Takes at least one number. */
    public double of(double[] numbers) {
        return switch (this) {
            case MEAN -> StatUtils.mean(numbers);
            case MEDIAN -> StatUtils.percentile(numbers, 50);
            case MIN -> StatUtils.min(numbers);
            case MAX -> StatUtils.max(numbers);
            case SUM -> StatUtils.sum(numbers);
            case COUNT -> numbers.length;
        };
    }
}
