package dev.defacto.classify.internal;

import dev.defacto.data.SampleInfo;
import java.util.List;

/**
 * What a currency is classified on.
 *
 * @param regional the further anchors that the data have
 * @param markBeforeEuro whether the mark stands for the euro before 1999
 */
public record History(
        String currency,
        List<String> anchors,
        List<String> regional,
        List<String> floaters,
        boolean markBeforeEuro,
        List<Quotes> stretches,
        SampleInfo sample,
        List<String> warnings) {}
