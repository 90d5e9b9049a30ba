package dev.defacto.report.exhibit;

import java.time.LocalDate;

/**
 * One period of a currency's history, for the timeline and the country's page.
 *
 * @param regime empty where the method gives only an anchor
 * @param colour six hexadecimal digits
 * @param anchor empty for none
 * @param sentence what the currency did, in plain words
 * @param runnerUp the next most likely regime if this one is doubtful; otherwise empty
 */
public record Spell(
        LocalDate from, LocalDate to, String regime, String colour, String anchor, String sentence, String runnerUp) {

    /** A period that is not in doubt. */
    public Spell(LocalDate from, LocalDate to, String regime, String colour, String anchor, String sentence) {
        this(from, to, regime, colour, anchor, sentence, "");
    }
}
