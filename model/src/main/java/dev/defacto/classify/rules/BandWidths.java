package dev.defacto.classify.rules;

import dev.defacto.classify.rates.History;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The widths of bands, for the published rules. */
final class BandWidths {
    private static final double LEAST_COVER = 0.8;

    private BandWidths() {}

    /** The gap between the highest and lowest of the values at these indexes, both included; infinite if many are missing. */
    static double of(double[] values, int first, int last) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        int present = 0;
        for (int t = first; t <= last; t++) {
            if (!Double.isNaN(values[t])) {
                low = Math.min(low, values[t]);
                high = Math.max(high, values[t]);
                present++;
            }
        }
        return present < LEAST_COVER * (last - first + 1) ? Double.POSITIVE_INFINITY : high - low;
    }

    /** The width against each anchor and regional currency. */
    static Map<String, Double> byAnchor(History history, ToDoubleFunction<String> width) {
        Map<String, Double> ranges = new LinkedHashMap<>();
        Stream.concat(history.anchors().stream(), history.regional().stream())
                .forEach(anchor -> ranges.put(anchor, width.applyAsDouble(anchor)));
        return ranges;
    }

    /** The anchor with the narrowest band. A regional one must halve the best other's, and the rule's own. */
    static String narrowest(Map<String, Double> ranges, List<String> anchors, double band) {
        Comparator<Map.Entry<String, Double>> byWidth = Map.Entry.comparingByValue();
        Map.Entry<String, Double> main = ranges.entrySet().stream()
                .filter(range -> anchors.contains(range.getKey()))
                .min(byWidth)
                .orElseThrow();
        return ranges.entrySet().stream()
                .filter(range -> range.getValue() < Math.min(main.getValue(), band) / 2 - 1e-5)
                .min(byWidth)
                .orElse(main)
                .getKey();
    }
}
