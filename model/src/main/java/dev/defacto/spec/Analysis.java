package dev.defacto.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One method applied to some countries.
 *
 * @param options the method's own keys, which are written beside the others
 */
public record Analysis(
        @Key("The estimator.") String method,

        @Key(value = "Sample keys that differ from the study's.", orElse = "{}")
        SampleSpec sample,

        @Key("Countries in place of the study's, or all. They keep the details given there.") @Nullable
        List<CountrySpec> countries,

        @Key("Numeraires in place of the study's.") @Nullable
        List<String> numeraires,

        @Key("Anchors in place of the study's.") @Nullable List<String> anchors,

        @Key("The IDs of the only sources that this analysis reads, in this order. Default: all.") @Nullable
        List<String> sources,

        @Key(value = "How this analysis is printed. Changing it estimates nothing again.", orElse = "{}")
        Presentation presentation,

        Record options,

        @Key(
                value = "Robustness checks by name. Each is the analysis ID-NAME, with its keys laid over this one's.",
                orElse = "{}",
                ids = true)
        Map<String, Analysis> variants,

        Origin origin) {
    public Analysis withCountries(List<CountrySpec> others) {
        return new Analysis(
                method, sample, others, numeraires, anchors, sources, presentation, options, variants, origin);
    }
}
