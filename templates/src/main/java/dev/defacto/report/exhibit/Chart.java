package dev.defacto.report.exhibit;

import java.util.List;

/** One pair of axes and what is drawn on them, bottom layer first. */
public record Chart(String title, Axis x, Axis y, List<Layer> layers) {
    /**
     * An axis.
     *
     * @param dates whether its values are epoch days
     * @param categories names for the values 0, 1, 2 and so on, in place of numbers
     */
    public record Axis(String label, boolean dates, List<String> categories) {
        public static final Axis TIME = new Axis("", true, List.of());

        public static Axis of(String label) {
            return new Axis(label, false, List.of());
        }
    }
}
