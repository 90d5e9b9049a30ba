package dev.defacto.classify.model;

import dev.defacto.classify.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The scales and drifts that the model tries against a candidate. The scales are laid out around the study's thresholds,
 * so that each state earns one verdict: the tight ones lie under {@code fixed}, the loose ones over {@code managed} times
 * the yardstick, and the middle ones between the two.
 */
final class States {
    /** The tight scales run down from this share of the threshold, by this ratio, to this spread. */
    private static final double WIDEST_TIGHT = 0.55;

    private static final double TIGHT_RATIO = 2.2;
    private static final double TIGHTEST = 0.0001;

    /** The loose scales run up from this multiple of the threshold, by this ratio, to this relative volatility. */
    private static final double CALMEST_LOOSE = 1.25;

    private static final double RATIO = 1.4;
    private static final double WILDEST = 8;

    /** The highest relative volatility of an ordinary float. */
    private static final double USUAL_FLOAT = 1.2;

    /** The yardstick of an ordinary year, which only decides how many scales and drifts there are. */
    private static final double USUAL_YARDSTICK = 0.028;

    /** Depreciations a year. */
    private static final double[] DRIFTS = {0.006, 0.015, 0.03, 0.055, 0.09, 0.15, 0.23, 0.33, 0.5, 0.75, 1.2, 3, 10};

    private static final double FASTEST_APPRECIATION = 0.15;
    /** The least step between two drifts of one scale, and the largest drift, in spreads a month. */
    private static final double LEAST_DRIFT_STEP = 0.4;

    private static final double FASTEST_DRIFT = 15;
    private static final double SHARE_WITHOUT_DRIFT = 0.45;
    private static final double NOISY_PRIOR = 0.1;

    /** So many of the widest tight scales have a crawl whose pace wanders. */
    private static final int WANDERING_SCALES = 3;

    /** Their weights, where all the steady drifts of a scale have one. */
    private static final double WANDERING_DEPRECIATION = 1.5;

    private static final double WANDERING_APPRECIATION = 0.3;

    private static final double[] GROUP_PRIORS = {0.4, 0.2, 0.4};

    enum Tightness {
        TIGHT,
        MIDDLE,
        LOOSE
    }

    /** What the last moves say of the next. */
    enum Memory {
        NONE,
        /** The level is quoted with noise, so that a move is mostly undone by the next. */
        NOISE,
        /** The pace of a crawl wanders, so that a move is much like the last. The drift gives only its direction. */
        PACE
    }

    /**
     * A size of moves.
     *
     * @param position a multiple of the threshold that bounds it; in the middle, the share of the way between the two
     */
    record Scale(Tightness tightness, double position) {}

    /**
     * One way to move against a candidate.
     *
     * @param scale its index among the scales
     * @param drift the log depreciation a year
     * @param weight its prior, relative to the others of its group
     */
    record State(int scale, double drift, Memory memory, Verdict verdict, double weight) {
        VerdictGroup group() {
            return VerdictGroup.of(verdict);
        }
    }

    private final RegimeThresholds limits;
    private final boolean monthly;
    private final List<Scale> scales = new ArrayList<>();

    States(RegimeThresholds limits, boolean monthly) {
        this.limits = limits;
        this.monthly = monthly;
        double upper = limits.managed() * USUAL_YARDSTICK;
        double lower = Math.min(limits.fixed(), upper);
        for (double share = WIDEST_TIGHT; scales.isEmpty() || share * lower > TIGHTEST; share /= TIGHT_RATIO) {
            scales.add(new Scale(Tightness.TIGHT, share));
        }
        int between = (int) Math.max(2, Math.ceil(Math.log(upper / lower) / Math.log(RATIO)));
        for (int i = 0; i < between; i++) {
            scales.add(new Scale(Tightness.MIDDLE, (i + 0.5) / between));
        }
        // The steps grow, as no verdict turns on how wild a float is.
        double multiple = CALMEST_LOOSE;
        for (int i = 0; i < 3 || multiple * limits.managed() < WILDEST; i++) {
            scales.add(new Scale(Tightness.LOOSE, multiple));
            multiple *= multiple * limits.managed() < USUAL_FLOAT ? RATIO : RATIO * RATIO;
        }
    }

    int scales() {
        return scales.size();
    }

    boolean isTight(int scale) {
        return scales.get(scale).tightness() == Tightness.TIGHT;
    }

    /** The spread of a scale's moves, given the yardstick of the month. */
    double spread(int scale, double yardstick) {
        double upper = limits.managed() * yardstick;
        double lower = Math.min(limits.fixed(), upper);
        double position = scales.get(scale).position();
        return switch (scales.get(scale).tightness()) {
            case TIGHT -> position * lower;
            case MIDDLE -> lower * Math.pow(upper / lower, position);
            case LOOSE -> position * upper;
        };
    }

    private Verdict verdict(int scale, double drift) {
        Tightness tightness = scales.get(scale).tightness();
        if (tightness == Tightness.TIGHT) {
            return limits.crawls(drift) ? Verdict.CRAWL : Verdict.FIXED;
        }
        return limits.falls(drift)
                ? Verdict.FALLING
                : tightness == Tightness.MIDDLE ? Verdict.MANAGED : Verdict.FLOATING;
    }

    @SuppressWarnings("EnumOrdinal") // The priors are listed in the order of the groups.
    static double prior(VerdictGroup group) {
        return GROUP_PRIORS[group.ordinal()];
    }

    /** The states against a regional currency. */
    List<State> pegs() {
        return all().stream().filter(state -> state.verdict() == Verdict.FIXED).toList();
    }

    /** In the order of their verdicts. */
    List<State> all() {
        List<State> states = new ArrayList<>();
        for (int scale = 0; scale < scales.size(); scale++) {
            List<Double> drifts = drifts(spread(scale, USUAL_YARDSTICK));
            boolean tight = isTight(scale);
            for (double drift : drifts) {
                Verdict verdict = verdict(scale, drift);

                double weight = drift == 0 ? SHARE_WITHOUT_DRIFT : (1 - SHARE_WITHOUT_DRIFT) / (drifts.size() - 1);
                states.add(new State(scale, drift, Memory.NONE, verdict, weight));
                if (monthly && tight && drift == 0) {
                    states.add(new State(scale, drift, Memory.NOISE, verdict, NOISY_PRIOR * weight));
                }
            }
            if (tight && scale < WANDERING_SCALES) {
                states.add(new State(scale, 1, Memory.PACE, Verdict.CRAWL, WANDERING_DEPRECIATION));
                states.add(new State(scale, -1, Memory.PACE, Verdict.CRAWL, WANDERING_APPRECIATION));
            }
        }
        states.sort(Comparator.comparing(State::verdict));
        return states;
    }

    /** No drift, and those that moves of this spread can tell from each other and are not too coarse a grid for. */
    private List<Double> drifts(double spread) {
        List<Double> drifts = new ArrayList<>(List.of(0.0));
        double previous = 0;
        for (double rate : DRIFTS) {
            double drift = Math.log1p(rate);
            boolean distinct = (drift - previous) / 12 > LEAST_DRIFT_STEP * spread
                    || (limits.falls(drift) && !limits.falls(previous));
            if (distinct && drift / 12 < FASTEST_DRIFT * spread) {
                drifts.add(drift);
                if (rate <= FASTEST_APPRECIATION) {
                    drifts.add(-drift);
                }
                previous = drift;
            }
        }
        return drifts;
    }
}
