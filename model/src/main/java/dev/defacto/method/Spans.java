package dev.defacto.method;

import dev.defacto.data.SampleInfo;
import java.util.List;

/** The sample of a result that is made from others. */
public final class Spans {
    private Spans() {}

    /** From the first date of any of the results to the last, with all their sources. */
    public static SampleInfo of(List<? extends Result> results) {
        SampleInfo all = SampleInfo.pooled(results.stream().map(Result::sample).toList());
        return new SampleInfo(all.from(), all.to(), all.frequency(), 0, all.sources(), all.excluded(), List.of());
    }
}
