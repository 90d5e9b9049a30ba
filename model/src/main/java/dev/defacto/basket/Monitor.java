package dev.defacto.basket;

import dev.defacto.data.Detail;
import dev.defacto.stats.PValue;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a basket has changed since the end of its history.
 *
 * @param from the first return watched
 * @param to the last
 * @param history the basket that the later returns are held against
 * @param historyP of the test for a break within the history; absent if it is too short for one
 * @param boundary where the boundary came from; absent for an exact peg, in which any departure is an alarm
 * @param alarm the date of the first crossing, if there is one
 * @param cause the component that crossed: {@link #CONSTANT}, an anchor, {@link #FLEXIBILITY}, a control, a lead or lag such as
 *     "USD(t-1)", {@link #VARIANCE}, {@link #JUMP} or {@link #PEG}
 * @param peak the largest share of its boundary that any component reached; over 1 is an alarm
 * @param components the process; none for an exact peg
 */
public record Monitor(
        LocalDate from,
        LocalDate to,
        int observations,
        double level,
        @Nullable Double horizon,
        BasketResult.Segment history,
        @PValue @Nullable Double historyP,
        MonitorOptions.@Nullable Boundary boundary,
        @Nullable LocalDate alarm,
        @Nullable String cause,
        @Nullable Double peak,
        @Detail int[] days,
        @Detail List<Component> components) {
    public static final String CONSTANT = "constant";
    public static final String FLEXIBILITY = "flexibility";
    public static final String VARIANCE = "variance";
    public static final String JUMP = "jump";
    public static final String PEG = "peg";

    /** The process of one parameter on each date watched, with its boundaries. */
    public record Component(String name, double[] process, double[] lower, double[] upper) {
        /** The share of the way from zero to the boundary. */
        public double share(int t) {
            return process[t] / (process[t] < 0 ? lower[t] : upper[t]);
        }
    }
}
