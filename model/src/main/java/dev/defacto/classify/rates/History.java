package dev.defacto.classify.rates;

import dev.defacto.data.SampleInfo;
import dev.defacto.spec.Warning;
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
        List<Warning> warnings) {
    /** This history with other stretches, which draw on a further source. */
    History with(List<Quotes> others, String source) {
        return new History(
                currency,
                anchors,
                regional,
                floaters,
                markBeforeEuro,
                others,
                sample.alsoFrom(List.of(source)),
                warnings);
    }
}
