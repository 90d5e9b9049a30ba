package dev.defacto.method;

import dev.defacto.data.Band;
import dev.defacto.data.SampleInfo;
import java.util.List;

/**
 * What the methods for announced bands are estimated on.
 *
 * @deprecated Meant for Defacto's own use.
 */
@Deprecated(since = "0.3.0")
public record BandData(String currency, Band band, SampleInfo sample, List<String> warnings) {}
