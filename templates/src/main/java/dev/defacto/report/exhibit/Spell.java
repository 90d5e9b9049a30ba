package dev.defacto.report.exhibit;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One period of a currency's history.
 *
 * @param regime null where the method gives only an anchor
 * @param colour six hexadecimal digits
 * @param anchor empty for none
 * @param sentence what the currency did, in plain words
 * @param runnerUp the next most likely regime, if this one is doubtful
 */
public record Spell(
        LocalDate from,
        LocalDate to,
        @Nullable RegimeFill regime,
        String colour,
        String anchor,
        String sentence,
        @Nullable RegimeFill runnerUp) {}
