package dev.defacto.report.exhibit;

import dev.defacto.spec.Words;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Colours as six hexadecimal digits. */
public final class Colours {
    /** Okabe and Ito's colours, which readers with any colour vision can tell apart. */
    public static final List<String> PALETTE = List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9");

    public static final String BLUE = PALETTE.get(0);
    public static final String RED = PALETTE.get(1);
    public static final String INK = "222222";
    public static final String GREY = "888888";
    public static final String WHITE = "FFFFFF";

    /** White lines do not show on a fill that is lighter than this. */
    private static final int PALE = 160;

    private Colours() {}

    /** The palette is shifted when it starts again, so that no two with one stroke or hatching have the same colour. */
    static String nth(int n) {
        return PALETTE.get((n + 4 * (n / PALETTE.size())) % PALETTE.size());
    }

    /** From 0 for black to 255 for white, by the weights of ITU-R BT.601, which printers' drivers use. */
    public static int lightness(String colour) {
        int rgb = Integer.parseInt(colour, 16);
        return (int) Math.round(0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255));
    }

    public static String grey(int lightness) {
        return Words.format("%02X", lightness).repeat(3);
    }

    /** As it looks on white, at an opacity from 0 to 1. */
    public static String tint(String colour, double opacity) {
        return changed(colour, channel -> 255 - opacity * (255 - channel));
    }

    /** A fill's colour, darkened if it is too pale to show as a line. */
    static String ofLine(String fill) {
        double factor = Math.min(1, (double) PALE / lightness(fill));
        return changed(fill, channel -> factor * channel);
    }

    private static String changed(String colour, IntToDoubleFunction channel) {
        int rgb = Integer.parseInt(colour, 16);
        return IntStream.of(16, 8, 0)
                .mapToObj(shift -> Words.format("%02X", Math.round(channel.applyAsDouble((rgb >> shift) & 255))))
                .collect(Collectors.joining());
    }

    /** The colour of the hatching on a fill. */
    public static String contrasting(String colour) {
        return lightness(colour) < PALE ? WHITE : INK;
    }

    /** In xcolor's inline form, so that a figure needs no definitions. */
    public static String xcolor(String colour) {
        int rgb = Integer.parseInt(colour, 16);
        return "{rgb,255:red," + (rgb >> 16) + ";green," + ((rgb >> 8) & 255) + ";blue," + (rgb & 255) + "}";
    }
}
