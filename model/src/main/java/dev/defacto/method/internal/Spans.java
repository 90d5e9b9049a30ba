package dev.defacto.method.internal;

import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.spec.Words;
import java.util.Collections;
import java.util.List;

/** The sample of a result that is made from others. */
public final class Spans {
    private Spans() {}

    /** From the first date of any of the results to the last, with all their sources. */
    public static SampleInfo of(List<? extends Result> results) {
        List<SampleInfo> samples = results.stream().map(Result::sample).toList();
        return new SampleInfo(
                Collections.min(samples.stream().map(SampleInfo::from).toList()),
                Collections.max(samples.stream().map(SampleInfo::to).toList()),
                Words.list(
                        samples.stream().map(SampleInfo::frequency).distinct().toList()),
                0,
                samples.stream()
                        .flatMap(sample -> sample.sources().stream())
                        .distinct()
                        .toList());
    }
}
