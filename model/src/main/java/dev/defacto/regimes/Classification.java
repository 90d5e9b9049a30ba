package dev.defacto.regimes;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.method.Streams;
import dev.defacto.work.WorkDone;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The periods of a series of deviations, each with its verdicts. */
public record Classification(double descriptionLength, List<RegimeResult.Segment> segments) {
    /**
     * Finds and classifies the periods.
     *
     * @param deviation X(0) to X(T)
     * @param dateOf the date of each of the T changes
     * @param evidence the periods of classify, which decide the {@link Verdicts}
     */
    public static Classification of(
            double[] deviation,
            IntFunction<LocalDate> dateOf,
            List<ClassifyResult.Segment> evidence,
            RegimeOptions options,
            Streams streams) {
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
        Function<Piece, RegimeResult.Segment> tested = piece -> {
            LocalDate from = dateOf.apply(piece.from());
            int fittedEnds = (piece.from() > 0 ? 1 : 0) + (piece.to() < pairs.size() ? 1 : 0);
            PeriodTests tests = new PeriodTests(
                    Arrays.copyOfRange(deviation, piece.from(), piece.to() + 1), piece, pairs.code(), options);
            return tests.classify(
                    from, dateOf.apply(piece.to() - 1), fittedEnds, evidence, streams.stream("calibration " + from));
        };
        List<RegimeResult.Segment> segments = Stage.CALIBRATION.run(
                options,
                pairs.size(),
                () -> pieces.stream()
                        .map(piece ->
                                WorkDone.stretch(piece.from(), piece.to(), pairs.size(), () -> tested.apply(piece)))
                        .toList());
        return new Classification(Piece.descriptionLength(pieces), segments);
    }
}
