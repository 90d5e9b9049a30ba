package dev.defacto.report.exhibit;

import java.util.List;

/**
 * Charts that share a caption and a legend.
 *
 * @param columns how many charts stand side by side
 */
public record Figure(String suffix, String caption, List<Chart> charts, int columns, List<String> notes)
        implements Exhibit {
    /** Two charts abreast once there are more than two. */
    public static Figure grid(String suffix, String caption, List<Chart> charts, List<String> notes) {
        return new Figure(suffix, caption, charts, charts.size() > 2 ? 2 : 1, notes);
    }
}
