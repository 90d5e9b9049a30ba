package dev.defacto.report.internal.compose;

import dev.defacto.report.exhibit.Figure;
import dev.defacto.spec.Problems;
import dev.defacto.spec.internal.FigureOptions;

/** Gives a figure the shape that the study asks for. */
final class FigureShaping {
    private FigureShaping() {}

    /** The figure is already limited to the options' countries. */
    static Figure apply(Figure figure, FigureOptions options, Problems problems) {
        return figure;
    }
}
