package dev.defacto.crawlingband;

import dev.defacto.method.BandData;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import java.util.List;

/** The method {@code crawling-band}. */
public final class CrawlingBandMethod extends Method<CrawlingBandOptions> {
    public CrawlingBandMethod() {
        super("crawling-band", CrawlingBandOptions.class, CrawlingBandResult.class);
    }

    @Override
    public List<Task> plan(Scope scope, CrawlingBandOptions options) {
        return scope.forEachCountry(country -> {
            BandData data = BandData.of(scope, country);
            new CrawlingBandEstimator(data, options).check(country.where());
            return Task.of(
                    country, data, (band, given) -> new CrawlingBandEstimator(band, options).estimate(given.streams()));
        });
    }
}
