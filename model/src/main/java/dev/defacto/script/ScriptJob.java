package dev.defacto.script;

import dev.defacto.data.Series;
import dev.defacto.spec.Language;
import dev.defacto.spec.Location;
import java.util.List;
import java.util.Map;

/**
 * A script that is ready to run, once the analyses that it takes have finished.
 *
 * @param series by name, and then by the country's code, which is empty for a series of no country
 * @param sources the IDs of the sources of those series
 */
public record ScriptJob(
        String id, ScriptOptions options, Map<String, Map<String, Series>> series, List<String> sources) {
    public Language language() {
        return Language.ofFile(options.script()).orElseThrow();
    }

    public Location where() {
        return options.origin().at("script");
    }
}
