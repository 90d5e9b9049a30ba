package dev.defacto.describe;

import dev.defacto.spec.Key;
import dev.defacto.spec.Origin;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code describe}. */
public record DescribeOptions(
        @Key(value = "Rates are home currency per one unit of this currency.", orElse = "USD")
        String reference,

        @Key(value = "Lagged changes in the Dickey-Fuller regression.", orElse = "0", min = 0, max = 100)
        int lags,

        @Key(value = "Further series by ID, which are described beside the rate.", orElse = "{}", ids = true)
        Map<String, Further> series,

        Origin origin) {

    /** A series as it stands, or its distance from another. */
    public record Further(
            @Key(value = "The series, as SOURCE.COLUMN, in which * stands for the country.", shorthand = true)
            String series,

            @Key("Another series. What is described is then 100 times the log of the first over this one.") @Nullable
            String over,

            @Key("The heading of its column. Default: its ID.") @Nullable
            String label,

            Origin origin) {}
}
