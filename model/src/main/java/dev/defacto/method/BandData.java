package dev.defacto.method;

import dev.defacto.data.Band;
import dev.defacto.data.SampleInfo;
import dev.defacto.spec.Warning;
import java.util.List;

/** What the methods for announced bands are estimated on. */
public record BandData(String currency, Band band, SampleInfo sample, List<Warning> warnings) {}
