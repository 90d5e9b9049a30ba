package dev.defacto.pressure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The paper's instruments, from its sections 4.1 to 4.3. */
enum Instrument {
    SIGNED_SQUARE("signedSquare", Component.INTEREST),
    LAG("lag"),
    ADJUSTMENTS("adjustments"),
    AVERAGE("average", Component.INTEREST),
    RESERVES("reserves", Component.RESERVES),
    RESERVES_SQUARED("reservesSquared", Component.RESERVES),
    RESERVES_INTEREST("reservesInterest", Component.INTEREST, Component.RESERVES);

    final String word;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Component> needs;

    Instrument(String word, Component... needs) {
        this.word = word;
        this.needs = List.of(needs);
    }

    /** Nothing for a user's series. */
    static Optional<Instrument> named(String word) {
        return Arrays.stream(values())
                .filter(instrument -> instrument.word.equals(word))
                .findFirst();
    }
}
