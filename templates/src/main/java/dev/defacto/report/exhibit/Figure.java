package dev.defacto.report.exhibit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Charts that share a caption and a legend.
 *
 * @param columns how many charts stand side by side
 * @param width in cm; null for the width of the text
 * @param height in cm, of all charts with their labels and legend; null to give each chart its usual height
 * @param dataFree whether it shows estimates only. Any other stays out of an archive that may not hold the data
 */
public record Figure(
        String suffix,
        String caption,
        List<Chart> charts,
        int columns,
        Notes remarks,
        @Nullable Double width,
        @Nullable Double height,
        Place place,
        boolean dataFree)
        implements Exhibit {
    /** A figure of the usual size. */
    public Figure(String suffix, String caption, List<Chart> charts, int columns, Notes remarks) {
        this(suffix, caption, charts, columns, remarks, null, null, Place.BODY, false);
    }

    public static Figure grid(String suffix, String caption, List<Chart> charts, Notes remarks) {
        return new Figure(suffix, caption, charts, usualColumns(charts), remarks);
    }

    /** Two charts abreast once there are more than two. */
    public static int usualColumns(List<Chart> charts) {
        return charts.size() > 2 ? 2 : 1;
    }

    @Override
    public Figure at(Place other) {
        return new Figure(suffix, caption, charts, columns, remarks, width, height, other, dataFree);
    }

    public Figure freeOfData() {
        return new Figure(suffix, caption, charts, columns, remarks, width, height, place, true);
    }

    public Figure captioned(String other) {
        return new Figure(suffix, other, charts, columns, remarks, width, height, place, dataFree);
    }

    public Figure sized(int abreast, @Nullable Double wide, @Nullable Double high) {
        return new Figure(suffix, caption, charts, abreast, remarks, wide, high, place, dataFree);
    }

    public Figure with(Notes others) {
        return new Figure(suffix, caption, charts, columns, others, width, height, place, dataFree);
    }

    public Figure with(List<Chart> others) {
        return new Figure(suffix, caption, others, columns, remarks, width, height, place, dataFree);
    }

    public Figure map(UnaryOperator<Chart> change) {
        return with(charts.stream().map(change).toList());
    }
}
