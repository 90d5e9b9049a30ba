package dev.defacto.report.exhibit;

import java.util.List;

/** What tells a layer from its neighbours besides its colour, so that it survives printing in grey. */
public sealed interface Texture {
    /** The dashes of a line. */
    enum Stroke implements Texture {
        SOLID("solid", ""),
        DASHED("densely dashed", "3 2"),
        DOTTED("densely dotted", "0.8 1.7"),
        DASH_DOT("densely dashdotted", "3.5 1.4 0.8 1.4"),
        LONG_DASHED("dashed", "7 2"),
        DASH_DOT_DOT("densely dashdotdotted", "4.5 1.4 0.8 1.4 0.8 1.4"),
        POINTS("solid", "");

        /** Its name in TikZ and in the report's script. */
        public final String style;

        /** The points on and off, with spaces between them. */
        public final String dashes;

        Stroke(String style, String dashes) {
            this.style = style;
            this.dashes = dashes;
        }

        /** That of the n-th of several curves. */
        static Stroke nth(int n) {
            return values()[n % Colours.PALETTE.size()];
        }
    }

    /** Lines over a fill. */
    enum Hatch implements Texture {
        NONE,
        RISING,
        FALLING,
        CROSSED,
        LEVEL,
        /** No lines, and what lies under the fill shows through it. */
        SHEER;

        public double opacity() {
            return this == SHEER ? 0.2 : 1;
        }

        /** The slope of each family of lines. */
        public List<Integer> slopes() {
            return switch (this) {
                case NONE, SHEER -> List.of();
                case RISING -> List.of(1);
                case FALLING -> List.of(-1);
                case CROSSED -> List.of(1, -1);
                case LEVEL -> List.of(0);
            };
        }

        /** That of the n-th of several fills that are no regimes. With the n-th colour it looks like none of those. */
        public static Hatch nth(int n) {
            return List.of(NONE, LEVEL, CROSSED).get(n % 3);
        }
    }

    /** The shape of a marker. */
    enum Symbol implements Texture {
        CIRCLE,
        TRIANGLE,
        SQUARE,
        WEDGE,
        DIAMOND
    }
}
