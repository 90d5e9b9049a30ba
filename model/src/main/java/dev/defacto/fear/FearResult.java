package dev.defacto.fear;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a currency's rate, reserves and interest rate moved from month to month.
 *
 * @param observations the changes of the rate
 * @param benchmark the rates of the major floating currencies in the same months, taken together and less itself
 * @param segments with {@code within}, the same for each period of that analysis
 * @param source a sentence on where the periods come from; empty for the usual verdicts
 * @param floaters each of the major floating currencies over the whole sample
 */
public record FearResult(
        String currency,
        int observations,
        SampleInfo sample,
        List<Warning> cautions,
        Settings settings,
        @JsonUnwrapped Measures measures,
        @Nullable Stability benchmark,
        @Nullable List<Period> segments,
        @Detail String source,
        @Detail Map<String, Measures> floaters)
        implements Result {

    /**
     * What the numbers are measured against.
     *
     * @param reference the currency of most of the months, where periods have their own
     * @param benchmarkReference that of the major floating currencies
     */
    public record Settings(
            String reference,
            @Detail String benchmarkReference,
            @Detail boolean ownAnchor,
            List<Double> bands,
            List<Double> interestBands) {}

    /**
     * One period of a classification.
     *
     * @param regime a verdict, or a published class
     * @param rank the regime's place in its scheme, from the tightest
     */
    public record Period(
            LocalDate from,
            LocalDate to,
            String regime,
            @Detail int rank,
            String reference,
            @JsonUnwrapped Measures measures,
            @Nullable Stability benchmark) {}

    public List<Period> periods() {
        return requireNonNullElse(segments, List.of());
    }

    @Override
    public String summary() {
        Stability rate = measures.rate();
        int widest = settings.bands().size() - 1;
        return rate == null
                ? "no known monthly change"
                : Words.format(
                        "within %s in %.0f%% of months",
                        Words.percent(settings.bands().get(widest)),
                        100 * rate.within().get(widest));
    }
}
