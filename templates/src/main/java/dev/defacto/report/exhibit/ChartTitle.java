package dev.defacto.report.exhibit;

import java.util.List;

/**
 * What a chart is of.
 *
 * @param currency that of the country on whose page it goes; empty for none
 * @param line the name by which a study chooses it, where a country has a chart for each line; otherwise empty
 * @param rows the currency of each row of a timeline, from the bottom
 */
public record ChartTitle(String currency, String name, String line, List<String> rows) {
    public static final ChartTitle NONE = of("", "");

    public static ChartTitle of(String currency, String name) {
        return new ChartTitle(currency, name, "", List.of());
    }

    public ChartTitle about(String other) {
        return new ChartTitle(currency, name, other, rows);
    }

    public String text() {
        return line.isEmpty() ? name : name + ": " + line;
    }

    /** Takes the labels of the axes. */
    public Chart chart(String across, String up, List<Layer> layers) {
        return new Chart(this, Chart.Axis.of(across), Chart.Axis.of(up), layers);
    }

    public Chart overTime(String up, List<Layer> layers) {
        return new Chart(this, Chart.Axis.TIME, Chart.Axis.of(up), layers);
    }
}
