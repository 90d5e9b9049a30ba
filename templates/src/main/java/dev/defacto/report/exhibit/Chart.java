package dev.defacto.report.exhibit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pair of axes and what is drawn on them, bottom layer first. */
public record Chart(ChartTitle heading, Axis x, Axis y, List<Layer> layers) {
    /** A chart of no one country. */
    public Chart(String title, Axis x, Axis y, List<Layer> layers) {
        this(ChartTitle.of("", title), x, y, layers);
    }

    public String title() {
        return heading.text();
    }

    /**
     * An axis.
     *
     * @param dates whether its values are epoch days
     * @param categories names for the values 0, 1, 2 and so on, in place of numbers
     * @param min where it starts, as {@code max} is where it ends; null to follow the data
     * @param leastSpan the shortest range that following the data may give, so that what hardly moves looks flat
     */
    public record Axis(
            String label,
            boolean dates,
            List<String> categories,
            @Nullable Double min,
            @Nullable Double max,
            double leastSpan) {
        public static final Axis TIME = new Axis("", true, List.of());

        /** An axis that follows the data. */
        public Axis(String label, boolean dates, List<String> categories) {
            this(label, dates, categories, null, null, 0);
        }

        public static Axis of(String label) {
            return new Axis(label, false, List.of());
        }

        /** An end that is null stays as it is. */
        public Axis between(@Nullable Double from, @Nullable Double to) {
            return new Axis(label, dates, categories, from == null ? min : from, to == null ? max : to, leastSpan);
        }

        public Axis spanningAtLeast(double span) {
            return new Axis(label, dates, categories, min, max, span);
        }

        /** Whether a value is within the ends that are set. */
        public boolean shows(double value) {
            return (min == null || value >= min) && (max == null || value <= max);
        }
    }

    public Chart with(List<Layer> others) {
        return new Chart(heading, x, y, others);
    }

    public Chart on(Axis across, Axis up) {
        return new Chart(heading, across, up, layers);
    }
}
