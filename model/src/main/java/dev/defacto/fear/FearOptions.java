package dev.defacto.fear;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code fear-of-floating}. */
public record FearOptions(
        @Key(
                value = "The currency against which rates are measured, or anchor for each currency's own.",
                orElse = "anchor")
        String reference,

        @Key(
                value = "The bands for monthly percentage changes of the rate and of reserves.",
                orElse = "[1%, 2.5%]",
                min = 0,
                max = 1,
                strict = true,
                share = true)
        List<Double> bands,

        @Key(
                value = "The bands for monthly changes of the interest rate, in percentage points.",
                orElse = "[0.25, 0.5]",
                min = 0,
                strict = true)
        List<Double> interestBands,

        @Key(
                value = "The floating currencies that are the benchmark. The reference is left out.",
                orElse = "[USD, EUR, JPY, GBP]")
        List<String> floaters,

        @Key("The ID of an analysis of the method classify, for each of whose periods the numbers are also given.")
        @Nullable
        String within,

        @Key(
                "The ID of a classification under 'against' in that analysis, whose periods replace those of the verdicts.")
        @Nullable
        String against,

        Origin origin)
        implements Checked {

    boolean ownAnchor() {
        return reference.equalsIgnoreCase("anchor");
    }

    /** The stated reference, or else the first anchor that is not the currency itself. */
    String firstReference(List<String> anchors, String home) {
        return ownAnchor()
                ? anchors.stream()
                        .filter(code -> !code.equals(home))
                        .findFirst()
                        .orElse("USD")
                : reference;
    }

    @Override
    public void check(Problems problems) {
        if (against != null && within == null) {
            problems.add(
                    origin.at("against"),
                    "add 'within', with the ID of the analysis of classify that has this classification.");
        }
        check("bands", bands, problems);
        check("interestBands", interestBands, problems);
    }

    private void check(String key, List<Double> widths, Problems problems) {
        if (widths.isEmpty()
                || !widths.equals(widths.stream().distinct().sorted().toList())) {
            problems.add(
                    origin.at(key), "'" + key + "' must list one or more bands, from the narrowest to the widest.");
        }
    }
}
