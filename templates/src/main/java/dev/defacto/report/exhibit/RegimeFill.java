package dev.defacto.report.exhibit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The colour and hatching of each regime, in every figure and format. They are listed from the least flexible to the
 * most. Printed in grey, any two differ by an eighth of the way from black to white.
 */
public enum RegimeFill {
    FIXED("Fixed", "16324F", Texture.Hatch.NONE),
    CRAWL("Crawl", "00785A", Texture.Hatch.RISING),
    BAND("Band", "8E5BA6", Texture.Hatch.CROSSED),
    MANAGED("Managed", "86C9F0", Texture.Hatch.NONE),
    FLOATING("Floating", "E0E0E0", Texture.Hatch.NONE),
    FALLING("Falling", "EE7F22", Texture.Hatch.FALLING);

    private final String label;
    private final String colour;
    private final Texture.Hatch hatch;

    RegimeFill(String label, String colour, Texture.Hatch hatch) {
        this.label = label;
        this.colour = colour;
        this.hatch = hatch;
    }

    /** By the regime's printed name, such as "Fixed". */
    public static RegimeFill of(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    public static Optional<RegimeFill> named(String name) {
        return Arrays.stream(values())
                .filter(regime -> regime.label.equalsIgnoreCase(name))
                .findFirst();
    }

    public String label() {
        return label;
    }

    public String colour() {
        return colour;
    }

    public Texture.Hatch hatch() {
        return hatch;
    }
}
