package dev.defacto.report.exhibit;

import java.util.List;

/** The colour and hatching of a bar, an area or a country. */
public record Fill(String colour, Texture.Hatch hatch) {
    /** What stands for no anchor. */
    public static final String NONE = "None";

    /** That of a band, and of bars that need no colour. */
    public static final Fill PALE = new Fill("BBD7EA", Texture.Hatch.NONE);

    /** That of the n-th of several names. Regimes have their own, and {@link #NONE} that of a float. */
    public static Fill of(List<String> names, int n) {
        if (names.stream().allMatch(name -> RegimeFill.named(name).isPresent())) {
            RegimeFill regime = RegimeFill.of(names.get(n));
            return new Fill(regime.colour(), regime.hatch());
        }

        return names.get(n).equals(NONE)
                ? new Fill(RegimeFill.FLOATING.colour(), Texture.Hatch.NONE)
                : new Fill(Colours.nth(n), Texture.Hatch.nth(n));
    }
}
