package dev.defacto.stats;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** A union of intervals, in order. It may be unbounded or empty. */
public record ConfidenceSet(Shape shape, List<Piece> pieces) {
    /** The form of the set. */
    public enum Shape {
        INTERVAL,
        RAYS,
        LINE,
        EMPTY,
        UNION;

        @JsonValue
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An interval; an absent end is infinite. */
    public record Piece(@Nullable Double lower, @Nullable Double upper) {}

    /**
     * The values at which a function is at most zero. It scans {@code centre + scale tan θ}, which is fine near the
     * centre and still reaches infinity.
     */
    static ConfidenceSet where(DoubleUnaryOperator excess, double centre, double scale, int steps) {
        DoubleUnaryOperator value = angle -> centre + scale * Math.tan(angle);
        double edge = Math.PI / 2 - 1e-9;
        List<Piece> pieces = new ArrayList<>();
        Double lower = null;
        boolean inside = excess.applyAsDouble(value.applyAsDouble(-edge)) <= 0;
        for (int step = 1; step <= steps; step++) {
            double angle = edge * (2.0 * step / steps - 1);
            if ((excess.applyAsDouble(value.applyAsDouble(angle)) <= 0) != inside) {
                double crossing = value.applyAsDouble(new BrentSolver(1e-13)
                        .solve(
                                500,
                                a -> excess.applyAsDouble(value.applyAsDouble(a)),
                                edge * (2.0 * (step - 1) / steps - 1),
                                angle));
                if (inside) {
                    pieces.add(new Piece(lower, crossing));
                }
                lower = crossing;
                inside = !inside;
            }
        }
        if (inside) {
            pieces.add(new Piece(lower, null));
        }
        return new ConfidenceSet(shapeOf(pieces), pieces);
    }

    private static Shape shapeOf(List<Piece> pieces) {
        long infiniteEnds = pieces.stream()
                .flatMap(piece -> Stream.of(piece.lower(), piece.upper()))
                .filter(Objects::isNull)
                .count();
        return switch (pieces.size()) {
            case 0 -> Shape.EMPTY;
            case 1 -> infiniteEnds == 2 ? Shape.LINE : Shape.INTERVAL;
            default -> pieces.size() == 2 && infiniteEnds == 2 ? Shape.RAYS : Shape.UNION;
        };
    }
}
