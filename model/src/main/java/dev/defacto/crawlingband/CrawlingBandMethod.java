package dev.defacto.crawlingband;

import dev.defacto.method.BandData;
import dev.defacto.method.Method;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import java.util.List;

/** The method {@code crawling-band}. */
public final class CrawlingBandMethod implements Method<CrawlingBandOptions> {
    @Override
    public String name() {
        return "crawling-band";
    }

    @Override
    public Class<CrawlingBandOptions> options() {
        return CrawlingBandOptions.class;
    }

    @Override
    public Class<CrawlingBandResult> resultType() {
        return CrawlingBandResult.class;
    }

    @Override
    public List<Task> plan(Scope scope, CrawlingBandOptions options) {
        return scope.forEachCountry(country -> {
            BandData data = scope.band(country);
            new CrawlingBandEstimator(data, options).check(country.where());
            return Task.of(
                    country.currency(),
                    null,
                    country.where(),
                    data,
                    options,
                    (d, o, streams) -> new CrawlingBandEstimator(d, o).estimate(streams));
        });
    }
}
