package dev.defacto.spec;

import java.util.List;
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

        @Key("Countries in place of the study's. They keep the details given there.") @Nullable
        List<CountrySpec> countries,

        @Key("Numeraires in place of the study's.") @Nullable
        List<String> numeraires,

        @Key("Anchors in place of the study's.") @Nullable List<String> anchors,

        @Key(value = "How this analysis is printed. Changing it estimates nothing again.", orElse = "{}")
        Presentation presentation,

        Record options,
        Origin origin) {}
