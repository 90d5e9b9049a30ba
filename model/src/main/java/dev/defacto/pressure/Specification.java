package dev.defacto.pressure;

import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to estimate the paper's equation 18. */
public record Specification(
        @Key(value = "The excluded instruments, by name or as SOURCE.COLUMN. None means OLS.", orElse = "[]")
        List<String> instruments,

        @Key(value = "The persistence of pressure: free, 1, or each for one of every component.", orElse = "free")
        Persistence rho,

        @Key(value = "How far a depreciation relieves pressure: free, or 1.", orElse = "free")
        Restriction lambda,

        @Key("The policy components, in place of the analysis's.") @Nullable
        List<Component> components,

        @Key(value = "Components taken as decided overnight, which need no instrument.", orElse = "[]")
        List<Component> predetermined,

        @Key(value = "Further regressors, named like instruments.", orElse = "[]")
        List<String> controls,

        @Key(value = "Whether each country has its own constant in the pooled fit.", orElse = "false")
        boolean countryEffects,

        @Key("2sls or gmm, in place of the analysis's.") @Nullable
        Estimator estimator,

        Origin origin) {

    /** Whether ρ is estimated, and whether the components share it. */
    public enum Persistence implements Keyword {
        FREE,
        ONE,
        EACH;

        @Override
        public String word() {
            return this == ONE ? "1" : Keyword.super.word();
        }
    }

    /** Whether λ is estimated. */
    public enum Restriction implements Keyword {
        FREE,
        ONE;

        @Override
        public String word() {
            return this == FREE ? "free" : "1";
        }
    }
}
