package dev.defacto.data.read.shape;

import dev.defacto.data.Currencies;
import dev.defacto.spec.Location;
import dev.defacto.spec.SourceSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a file says about all its series.
 *
 * @param titles the texts above its table
 * @param header the names of its columns, if each is a series
 * @param facts what its container holds outside the table
 */
public record FileContext(
        List<String> titles, List<String> header, Map<String, String> facts, Location file, SourceSpec spec) {
    /** The currency that the study says all rates are against. */
    public Optional<String> statedBase() {
        return spec.base().map(Currencies::code);
    }
}
