package dev.defacto.classify.rules;

import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.UnbrokenRates;

/**
 * A finding with its exact dates.
 *
 * @param before the quote before its first return
 * @param last its last quote
 */
record Period(int before, int last, Finding finding) {
    /** The period of a rule that dates changes by whole weeks or months. */
    static Period of(Finding finding, UnbrokenRates stretch) {
        return new Period(stretch.boundary(finding.from()), stretch.boundary(finding.to()), finding);
    }

    double months(UnbrokenRates stretch) {
        return (stretch.days()[last] - stretch.days()[before]) / UnbrokenRates.DAYS_A_MONTH;
    }

    Verdict verdict() {
        return finding.verdict();
    }
}
