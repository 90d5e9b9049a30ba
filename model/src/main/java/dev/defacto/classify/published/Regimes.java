package dev.defacto.classify.published;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Study;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a method that builds on {@code classify} takes its regimes from.
 *
 * @param against the ID of one of that analysis's published classifications; null for its own verdicts
 */
public record Regimes(@Nullable String against) {
    /** The verdicts of {@code classify}. */
    public static final Regimes DE_FACTO = new Regimes(null);

    /** Refuses a classification that the analysis is not compared with. */
    public void check(Study study, String analysis, Location where) {
        Set<String> known = requireNonNull(study.analyses().get(analysis)).options() instanceof ClassifyOptions options
                ? options.against().keySet()
                : Set.of();
        if (against != null && !known.contains(against)) {
            throw new Refusal(
                    where,
                    "'" + analysis + "' has no classification " + Words.quote(against) + " under 'against'. "
                            + (known.isEmpty()
                                    ? "Add it to an analysis of the method classify."
                                    : Words.suggest(against, known)));
        }
    }

    /** The names of the regimes, from the tightest. */
    public List<String> names(List<ClassifyResult> results) {
        return against == null
                ? Stream.of(Verdict.values()).map(Verdict::word).toList()
                : results.stream()
                        .flatMap(this::runs)
                        .sorted(Comparator.comparingInt(ClassifyResult.Compared::rank))
                        .map(ClassifyResult.Compared::code)
                        .distinct()
                        .toList();
    }

    /** A published classification has only the months that also have a verdict. */
    public NavigableMap<YearMonth, String> byMonth(ClassifyResult result) {
        NavigableMap<YearMonth, String> months = new TreeMap<>();
        if (against == null) {
            result.months()
                    .forEach(
                            (month, period) -> months.put(month, period.regime().word()));
        }
        runs(result)
                .forEach(run -> IntStream.range(0, run.months())
                        .forEach(n -> months.put(YearMonth.from(run.first()).plusMonths(n), run.code())));
        return months;
    }

    /** The place of one of a currency's regimes in its scheme. */
    public int rank(ClassifyResult result, String regime) {
        return against == null
                ? names(List.of(result)).indexOf(regime)
                : runs(result)
                        .filter(run -> run.code().equals(regime))
                        .findFirst()
                        .orElseThrow()
                        .rank();
    }

    /** The months in which any of the results has a regime. */
    public SortedSet<YearMonth> months(List<ClassifyResult> results) {
        return results.stream()
                .flatMap(result -> byMonth(result).keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Stream<ClassifyResult.Compared> runs(ClassifyResult result) {
        return result.compared().stream().filter(run -> run.against().equals(against));
    }

    /** A sentence for a table's reader, unless the regimes are the usual ones. */
    public Optional<String> remark(List<ClassifyResult> results) {
        if (against != null) {
            return results.stream()
                    .flatMap(result -> Stream.ofNullable(result.against())
                            .flatMap(scores -> Stream.ofNullable(scores.get(against))))
                    .findFirst()
                    .map(score -> "The regimes are as published ("
                            + requireNonNullElse(score.citation(), score.label())
                                    .replaceFirst("\\.$", "") + "), while any anchors are de facto.");
        }
        return results.stream().findFirst().map(result -> switch (result.settings()
                .rule()) {
            case DEFACTO -> null;
            case IMF -> "The regimes follow the IMF's rule (Habermeier, Kokenyne, Veyrune and Anderson 2009).";
            case SHAMBAUGH ->
                "The regimes follow the rule of Shambaugh (2004), by which floating means only not pegged.";
        });
    }
}
