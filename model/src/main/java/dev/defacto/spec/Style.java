package dev.defacto.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How all of a study's tables look, unless an analysis says otherwise. */
public record Style(
        @Key(value = "Decimals of estimates.", orElse = "3", min = 0, max = 8)
        int digits,

        @Key(value = "The levels that earn a star; [] prints none.", orElse = "[10%, 5%, 1%]", fraction = true)
        List<Double> stars,

        @Key(value = "Whether tables are set on a rotated page.", orElse = "false")
        boolean landscape,

        @Key(value = "Whether Defacto writes notes. If not, only your own are printed.", orElse = "true")
        boolean automaticNotes,

        @Key(value = "The name to print for each of these countries.", orElse = "{}", rich = true)
        Map<String, String> labels,

        @Key(value = "Whether a country's name is followed by its currency's code, as in Korea (KRW).", orElse = "true")
        boolean currencyCodes,

        @Key(
                value = "The width of the manuscript's text in cm. A wider table is split into panels.",
                orElse = "15.5",
                min = 8,
                max = 50)
        double textWidth,

        @Key(
                value = "The height of the manuscript's text in cm. A longer table continues on the next page.",
                orElse = "22",
                min = 6,
                max = 60)
        double textHeight,

        @Key("The generated report's font under lualatex or xelatex, for letters that TeX's own lacks.") @Nullable
        String font,

        @Key("A Word file, relative to the study, whose styles, page, header and footer the Word files take.") @Nullable
        String wordStyles) {
    public Style with(Presentation own) {
        return new Style(
                requireNonNullElse(own.digits(), digits),
                requireNonNullElse(own.stars(), stars),
                requireNonNullElse(own.landscape(), landscape),
                requireNonNullElse(own.automaticNotes(), automaticNotes),
                labels,
                currencyCodes,
                textWidth,
                textHeight,
                font,
                wordStyles);
    }

    /** The same on another page, whose text has this size in cm. */
    public Style on(boolean rotated, double width, double height) {
        return new Style(
                digits, stars, rotated, automaticNotes, labels, currencyCodes, width, height, font, wordStyles);
    }
}
