package dev.defacto.method;

import dev.defacto.data.Band;
import dev.defacto.data.BandBuilder;
import dev.defacto.data.Sample;
import dev.defacto.data.SampleInfo;
import dev.defacto.data.Sampler;
import dev.defacto.spec.BandSpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import java.util.List;

/** What the methods for announced bands are estimated on. */
public record BandData(String currency, Band band, SampleInfo sample, List<Warning> warnings) {
    /** The country's rate inside its announced band. */
    public static BandData of(Scope scope, Country country) {
        BandSpec spec = country.spec().band();
        if (spec == null) {
            // A band that was written but is faulty has its own message.
            throw country.spec().origin().states("band")
                    ? Refusal.alreadyReported()
                    : new Refusal(
                            country.where(),
                            country.currency() + " has no band, which the method "
                                    + scope.analysis().method()
                                    + " needs. Add 'band' to its entry, or leave it out of this analysis's 'countries'.");
        }
        if (scope.periods().average()) {
            throw new Refusal(
                    scope.analysis().origin().at("sample"),
                    "a band limits the rate of each day, and an average hides where that was. Give this analysis 'sample: {average: false}'.");
        }
        Sampler sampler = scope.sampler(country);
        BandBuilder builder = new BandBuilder(
                spec,
                country.currency(),
                scope.catalogue()
                        .unit(spec.against(), scope.periods(), spec.origin().at("against")),
                sampler);
        Sample sample = sampler.sample();
        return new BandData(country.currency(), builder.on(sample), sample.info(), sample.warnings());
    }
}
