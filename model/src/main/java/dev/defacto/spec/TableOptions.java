package dev.defacto.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shape of a table, built in or the author's own. */
public record TableOptions(
        @Key("What stands under an estimate: se (the default), t, p, ci or none.") @Nullable
        Below below,

        @Key(value = "New names for countries, rows and columns.", orElse = "{}", rich = true)
        Map<String, String> labels,

        @Key(value = "Whether rows and columns change places.", orElse = "false")
        boolean transpose,

        Origin origin) {}
