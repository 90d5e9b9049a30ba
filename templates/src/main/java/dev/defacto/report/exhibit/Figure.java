package dev.defacto.report.exhibit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Charts that share a caption and a legend.
 *
 * @param columns how many charts stand side by side
 * @param width in cm; null for the width of the text
 * @param height in cm, of all charts with their labels and legend; null to give each chart its usual height
 */
public record Figure(
        String suffix,
        String caption,
        List<Chart> charts,
        int columns,
        List<String> notes,
        @Nullable Double width,
        @Nullable Double height)
        implements Exhibit {

    /** A figure of the usual size. */
    public Figure(String suffix, String caption, List<Chart> charts, int columns, List<String> notes) {
        this(suffix, caption, charts, columns, notes, null, null);
    }

    /** Two charts abreast once there are more than two. */
    public static Figure grid(String suffix, String caption, List<Chart> charts, List<String> notes) {
        return new Figure(suffix, caption, charts, charts.size() > 2 ? 2 : 1, notes);
    }

    public Figure with(List<Chart> others) {
        return new Figure(suffix, caption, others, columns, notes, width, height);
    }
}
