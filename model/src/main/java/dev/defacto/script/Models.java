package dev.defacto.script;

import dev.defacto.stats.PValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A script's estimates as they are published, by model and term.
 *
 * @param models an estimate, or a plain number if the row has no standard error
 * @param details the p-value and interval of a plain number that has either
 */
record Models(
        Map<String, Map<String, Object>> models, @Nullable Map<String, Map<String, Details>> details) {
    record Details(
            @PValue @Nullable Double p,
            @Nullable Double low,
            @Nullable Double high) {}

    static Models of(List<EstimateRow> rows) {
        Map<String, Map<String, Object>> models = new LinkedHashMap<>();
        Map<String, Map<String, Details>> details = new LinkedHashMap<>();
        for (EstimateRow row : rows) {
            Object plain = row.isCount() ? (Object) Math.round(row.estimate()) : (Object) row.estimate();
            models.computeIfAbsent(row.model(), model -> new LinkedHashMap<>())
                    .put(row.term(), row.withError().map(Object.class::cast).orElse(plain));
            if (row.se() == null && (row.p() != null || row.low() != null)) {
                details.computeIfAbsent(row.model(), model -> new LinkedHashMap<>())
                        .put(row.term(), new Details(row.p(), row.low(), row.high()));
            }
        }
        return new Models(models, details.isEmpty() ? null : details);
    }
}
