package dev.defacto.classify.rates;

import dev.defacto.data.SampleInfo;
import dev.defacto.data.Series;
import dev.defacto.spec.Warning;
import java.util.List;

/**
 * What a currency is classified on.
 *
 * @param regional the further anchors that the data have
 * @param markBeforeEuro whether the mark stands for the euro before 1999
 * @param premium that of the parallel market, as a share; empty if the country has no parallel rate
 */
public record History(
        String currency,
        List<String> anchors,
        List<String> regional,
        List<String> floaters,
        boolean markBeforeEuro,
        List<Quotes> stretches,
        Series premium,
        SampleInfo sample,
        List<Warning> warnings) {}
