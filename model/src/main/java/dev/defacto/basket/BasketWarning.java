package dev.defacto.basket;

import dev.defacto.spec.Warning;
import java.util.Set;

/** What can be amiss in a basket. */
public enum BasketWarning implements Warning.Kind {
    SDR_REVISION,
    AVERAGED_RATES,
    NEARLY_COLLINEAR,
    SPANNED_NUMERAIRE,
    REPEATED_RATES,
    CLUSTERED_VOLATILITY,
    EXACT_PEG,
    PLACEBO,
    LATE_QUOTES,
    LATE_BY_A_DAY,
    MORE_BREAKS,
    SHORT_PERIODS,
    REVERSED_BREAK,
    BREAKS_IN_A_PEG,
    COLLINEAR_WINDOWS("rolling"),
    NEARLY_COLLINEAR_WINDOWS("rolling"),
    SPANNED_WINDOWS("rolling"),
    SHORT_WINDOW("rolling"),
    UNFINISHED_PERIOD("alarms", "monitor"),
    HORIZON_REACHED("alarms", "monitor"),
    NO_BOOTSTRAP("alarms", "monitor"),
    ALARM("alarms", "monitor"),
    UNSTABLE_HISTORY("alarms", "monitor");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of makes it so.
    private final Set<String> exhibits;

    BasketWarning(String... exhibits) {
        this.exhibits = exhibits.length == 0 ? Set.of("") : Set.of(exhibits);
    }

    @Override
    public Set<String> exhibits() {
        return this == SDR_REVISION || this == REPEATED_RATES || this == BREAKS_IN_A_PEG ? Set.of() : exhibits;
    }
}
