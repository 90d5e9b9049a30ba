package dev.defacto.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;

/** How far one analysis has come, in words for the log. Thread-safe. */
final class Tally {
    private static final double HOUR = 3600;

    private final Plan.Step step;
    private final double[] shares;
    private final SortedSet<String> reasons = new TreeSet<>();
    private int estimated;
    private int reused;
    private int finished;
    private String finding = "";
    private OptionalLong start = OptionalLong.empty();

    Tally(Plan.Step step) {
        this.step = step;
        shares = new double[step.size()];
    }

    synchronized void begin(long nanos) {
        start = OptionalLong.of(start.orElse(nanos));
    }

    synchronized void reached(int task, double share) {
        shares[task] = Math.max(shares[task], share);
    }

    synchronized void count(ResultCache.Lookup lookup) {
        finding = lookup.result().summary();
        if (lookup.cause() != null) {
            estimated++;
            reasons.add(lookup.cause());
        } else {
            reused++;
        }
    }

    /** Returns the analysis's line once its last task has ended, with a result or without. */
    synchronized Optional<String> finish(int task) {
        shares[task] = 1;
        if (++finished < shares.length || estimated + reused == 0) {
            return Optional.empty();
        }
        reasons.remove("");
        List<String> parts = new ArrayList<>();
        if (estimated > 0) {
            parts.add(estimated + " estimated" + (reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")"));
        }
        if (reused > 0) {
            parts.add(reused + " from the cache");
        }
        return Optional.of(step.id() + " (" + step.method().name() + "): " + String.join(", ", parts)
                + (shares.length == 1 ? "; " + finding : ""));
    }

    /** Nothing unless it is under way. Results from the cache say nothing about the pace. */
    synchronized Optional<String> outlook(long nanos) {
        if (start.isEmpty() || finished == shares.length) {
            return Optional.empty();
        }
        double done = Arrays.stream(shares).sum();
        double seconds = (nanos - start.getAsLong()) / 1e9 * (shares.length - done) / (done - reused);
        double percent = 100 * done / shares.length;
        return Optional.of(step.id() + ": " + (percent < 1 ? "under 1" : String.valueOf((int) percent)) + "% done"
                + (done <= reused
                        ? ""
                        : ", about " + roughly(seconds) + " left"
                                + (seconds > HOUR ? ". Ctrl+C stops it, and finished results are kept" : "")));
    }

    private static String roughly(double seconds) {
        if (seconds < 90) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        if (seconds < 1.5 * HOUR) {
            return Math.round(seconds / 60) + " min";
        }
        return seconds < 48 * HOUR
                ? Math.round(seconds / HOUR) + " hours"
                : Math.round(seconds / (24 * HOUR)) + " days";
    }
}
