package dev.defacto.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table that sets the main results of several analyses, or of one under several numeraires, side by side. */
public record Comparison(
        @Key("The IDs of the analyses, which must share a method.")
        List<String> analyses,

        @Key("The countries to show. Default: all.") @Nullable
        List<String> countries,

        @Key(value = "Column headings in place of the analyses' IDs.", orElse = "{}", rich = true)
        Map<String, String> headings,

        @Key(value = "How the table is printed.", orElse = "{}")
        Presentation presentation,

        Origin origin) {}
