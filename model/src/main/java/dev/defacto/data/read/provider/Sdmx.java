package dev.defacto.data.read.provider;

import dev.defacto.data.Column;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Map;

/** What SDMX's publishers share. */
public final class Sdmx {
    private static final Map<String, Double> SCALES =
            Map.of("tens", 10.0, "hundreds", 100.0, "thousands", 1e3, "millions", 1e6);

    private Sdmx() {}

    /**
     * Ten to the power of a series' UNIT_MULT; 1 if it has none. The IMF's portal divides its values by a SCALE that it writes
     * as a word, while the number that its API gives there is only for display.
     */
    public static double multiplier(SeriesLabel label) {
        String power = label.power().isEmpty() ? label.code("bbkunitmult") : label.power();
        return power.matches("[+-]?\\d([.,]0*)?")
                ? Math.pow(10, Integer.parseInt(power.replaceFirst("[.,].*", "")))
                : SCALES.getOrDefault(Column.fold(power.isEmpty() ? label.code("scale") : power), 1.0);
    }
}
