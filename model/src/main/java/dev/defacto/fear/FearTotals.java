package dev.defacto.fear;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the currencies show together.
 *
 * @param pooled all their months
 * @param regimes with {@code within}, the months of each regime
 * @param benchmark each of the major floating currencies
 */
public record FearTotals(Pool pooled, Map<String, Pool> regimes, Map<String, Measures> benchmark) {

    /**
     * Several currencies or periods taken together.
     *
     * @param tested those of them for which leaning could be estimated
     * @param leaned those in which it is positive and significant
     */
    public record Pool(
            int count,
            @Nullable Stability rate,
            @Nullable Stability reserves,
            @Nullable Stability interestRate,
            int tested,
            int leaned) {
        public static Pool of(Collection<Measures> parts) {
            return new Pool(
                    parts.size(),
                    Stability.pooled(parts.stream().map(Measures::rate)),
                    Stability.pooled(parts.stream().map(Measures::reserves)),
                    Stability.pooled(parts.stream().map(Measures::interestRate)),
                    (int) parts.stream().filter(part -> part.leaning() != null).count(),
                    (int) parts.stream().filter(Measures::leans).count());
        }
    }

    public static FearTotals of(List<FearResult> results) {
        Map<String, Pool> regimes = new LinkedHashMap<>();
        results.stream()
                .flatMap(result -> result.periods().stream())
                .sorted(Comparator.comparingInt(FearResult.Period::rank))
                .collect(Collectors.groupingBy(FearResult.Period::regime, LinkedHashMap::new, Collectors.toList()))
                .forEach((regime, periods) -> regimes.put(
                        regime,
                        Pool.of(periods.stream()
                                .map(FearResult.Period::measures)
                                .toList())));
        Pool all = Pool.of(results.stream().map(FearResult::measures).toList());
        return new FearTotals(all, regimes, results.get(0).floaters());
    }
}
