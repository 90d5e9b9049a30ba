package dev.defacto.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The numbers that a key takes. See {@link Key} for the parts. */
record Range(double min, double max, boolean strict, boolean share) {
    static Range of(Key key) {
        return key.fraction()
                ? new Range(0, 1, true, true)
                : new Range(key.min(), key.max(), key.strict(), key.share());
    }

    boolean holds(double value) {
        return strict ? value > min && value < max : value >= min && value <= max;
    }

    String inWords() {
        DoubleFunction<String> shown = share ? Words::percent : Words::number;
        List<String> limits = new ArrayList<>();
        if (Double.isFinite(min)) {
            limits.add((strict ? "above " : "at least ") + shown.apply(min));
        }
        if (Double.isFinite(max)) {
            limits.add((strict ? "below " : "at most ") + shown.apply(max));
        }
        return Words.list(limits);
    }
}
