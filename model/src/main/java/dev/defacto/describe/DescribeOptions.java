package dev.defacto.describe;

import dev.defacto.spec.Key;
import dev.defacto.spec.Origin;

/** The keys of the method {@code describe}. */
public record DescribeOptions(
        @Key(value = "Rates are home currency per one unit of this currency.", orElse = "USD")
        String reference,

        @Key(value = "Lagged changes in the Dickey-Fuller regression.", orElse = "0", min = 0, max = 100)
        int lags,

        Origin origin) {}
