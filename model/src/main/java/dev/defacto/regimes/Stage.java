package dev.defacto.regimes;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.work.WorkDone;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The steps of an estimate that its options can make long. Only those that take much of the time report progress, so
 * that a quick step does not pass for a large share of the work.
 */
enum Stage {
    BASKET,
    SEARCH,
    CALIBRATION;

    /** A stage counts if it takes at least this share of the longest one's time. */
    private static final double LEAST_SHARE = 0.25;

    <T> T run(RegimeOptions options, int returns, Supplier<T> work) {
        double longest = Arrays.stream(values())
                .mapToDouble(stage -> stage.cost(options, returns))
                .max()
                .orElseThrow();
        List<Stage> counted = Arrays.stream(values())
                .filter(stage -> stage.cost(options, returns) >= LEAST_SHARE * longest)
                .toList();
        return counted.contains(this)
                ? WorkDone.part(counted.indexOf(this), counted.size(), work)
                : WorkDone.watching(share -> {}, work);
    }

    /** Roughly, the passes over the series that the stage makes. A default bootstrap and the dynamic search are never long. */
    private double cost(RegimeOptions options, int returns) {
        RegimeOptions.Genetic genetic = options.genetic();
        return switch (this) {
            case BASKET -> requireNonNullElse(options.basket().breaks().replicates(), 0) * (returns / 2.0);
            case SEARCH ->
                options.search() == RegimeOptions.Search.GENETIC
                        ? (double) genetic.islands() * genetic.population() * genetic.generations() / 3
                        : 0;
            case CALIBRATION -> options.calibration().replicates();
        };
    }
}
