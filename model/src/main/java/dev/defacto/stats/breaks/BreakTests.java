package dev.defacto.stats.breaks;

import java.util.List;
import java.util.Optional;

/** Tests for breaks in one regression. Each throws {@link NotIdentified} if a period that it must fit is collinear. */
public interface BreakTests {
    /** The test of a partition against one break more. */
    SequentialTest oneMore(Partition partition);

    /**
     * UDmax and WDmax; nothing if no break fits.
     *
     * @param best the best partition with each number of breaks from 0
     * @param level that of the critical values which weight WDmax
     */
    Optional<DoubleMax> doubleMax(List<Partition> best, double level);
}
