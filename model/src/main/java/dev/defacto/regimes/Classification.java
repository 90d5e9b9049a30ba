package dev.defacto.regimes;

import dev.defacto.method.Streams;
import dev.defacto.work.WorkDone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The periods of a series of deviations, each with its verdicts. */
public record Classification(double descriptionLength, List<RegimeResult.Segment> segments) {
    /**
     * Finds and classifies the periods.
     *
     * @param deviation X(0) to X(T)
     * @param dateOf the date of each of the T changes
     */
    public static Classification of(
            double[] deviation, IntFunction<LocalDate> dateOf, RegimeOptions options, Streams streams) {
        Pairs pairs = new Pairs(deviation, options.minSegment(), options.minRegime());
        List<Piece> pieces = Stage.SEARCH.run(
                options,
                pairs.size(),
                () -> options.search() == RegimeOptions.Search.DYNAMIC
                        ? DynamicSearch.run(pairs)
                        : GeneticSearch.run(
                                pairs,
                                options.genetic(),
                                streams.stream("genetic"),
                                generation -> generation < options.genetic().generations()));
        return new Classification(
                Piece.descriptionLength(pieces),
                Stage.CALIBRATION.run(
                        options, pairs.size(), () -> tested(pieces, pairs, deviation, dateOf, options, streams)));
    }

    private static List<RegimeResult.Segment> tested(
            List<Piece> pieces,
            Pairs pairs,
            double[] deviation,
            IntFunction<LocalDate> dateOf,
            RegimeOptions options,
            Streams streams) {
        List<RegimeResult.Segment> segments = new ArrayList<>();
        for (Piece piece : pieces) {
            PeriodTests classifier = new PeriodTests(
                    Arrays.copyOfRange(deviation, piece.from(), piece.to() + 1), piece, pairs.code(), options);
            segments.add(WorkDone.stretch(
                    piece.from(),
                    piece.to(),
                    pairs.size(),
                    () -> classifier.classify(
                            dateOf.apply(piece.from()),
                            dateOf.apply(piece.to() - 1),
                            (piece.from() > 0 ? 1 : 0) + (piece.to() < pairs.size() ? 1 : 0),
                            streams.stream("calibration " + dateOf.apply(piece.from())))));
        }
        return List.copyOf(segments);
    }
}
