package dev.defacto.tabulate;

import dev.defacto.spec.Keyword;

/** What a tabulation follows over time, with the keys in {@code results.json} of its means over all dates and by year. */
public enum Topic implements Keyword {
    /** The share of each regime. */
    REGIMES("groups", "years"),
    /** The share of each anchor, or of {@code none}. */
    ANCHORS("anchors", "anchorYears"),
    /** Each anchor's mean weight in the baskets. */
    BLOCS("blocs", "blocYears"),
    /** The mean index and its parts, in percent a month. */
    PRESSURE("pressure", "pressureYears");

    final String overallKey;
    final String yearlyKey;

    Topic(String overallKey, String yearlyKey) {
        this.overallKey = overallKey;
        this.yearlyKey = yearlyKey;
    }
}
