package dev.defacto.crawlingband;

import dev.defacto.spec.Warning;

/** What can be amiss in a crawling band. */
enum CrawlingBandWarning implements Warning.Kind {
    EMPTY_ZONE,

    DRIFT_ON_BOUND,
    REVERSION_ON_BOUND,
    TOLERANCE_MISSED
}
