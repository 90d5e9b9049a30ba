package dev.defacto.pressure;

import dev.defacto.spec.Keyword;

/** A policy with which a central bank wards off depreciation. */
public enum Component implements Keyword {
    /** The interest rate less its counterfactual, in points. */
    INTEREST,
    /** {@code -100 ΔReserves / Base(t-1)}. */
    RESERVES
}
