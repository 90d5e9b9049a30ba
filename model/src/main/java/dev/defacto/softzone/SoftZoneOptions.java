package dev.defacto.softzone;

import dev.defacto.spec.Key;
import dev.defacto.spec.Origin;

/** The keys of the method {@code soft-zone}. */
public record SoftZoneOptions(
        @Key(value = "The Beta prior of the greatest chance of leaving the band.", orElse = "{}")
        Prior prior,

        @Key(value = "Markov chains.", orElse = "4", min = 1, max = 64)
        int chains,

        @Key(value = "Draws kept from each chain.", orElse = "1000", min = 20, max = 1_000_000)
        int draws,

        @Key(value = "Draws discarded at the start of each chain.", orElse = "200", min = 0, max = 1_000_000)
        int warmup,

        @Key(value = "The parameters of the figure that explains the model.", orElse = "{}")
        Illustration illustration,

        Origin origin) {}
