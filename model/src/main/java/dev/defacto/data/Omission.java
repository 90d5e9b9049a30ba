package dev.defacto.data;

import dev.defacto.spec.Keyword;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** A quote or a return that an estimate leaves out, although the study does not exclude it. */
public record Omission(LocalDate date, Reason reason) {
    /** Why it is left out. */
    public enum Reason implements Keyword {
        /** The quote leaps away and back. */
        TYPO,
        /** The return that ends on the date would span a long gap. */
        GAP,
        /** The return that ends on the date outweighs all those around it, as a devaluation does. */
        JUMP
    }

    public static List<Omission> of(IntStream days, Reason reason) {
        return days.mapToObj(day -> new Omission(LocalDate.ofEpochDay(day), reason))
                .toList();
    }
}
