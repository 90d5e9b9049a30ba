package dev.defacto.study;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.panel.CountryVerdicts;
import dev.defacto.classify.panel.CountryVerdictsMethod;
import dev.defacto.method.Planning;
import dev.defacto.method.Result;
import dev.defacto.method.Supplement;
import dev.defacto.spec.Analysis;
import java.util.Optional;

/** The methods whose results have a {@link Supplement}. */
public final class Supplements {
    private Supplements() {}

    public static Optional<Supplement> plan(Planning planning) {
        return planning.analysis().options() instanceof ClassifyOptions options
                ? Optional.of(new CountryVerdictsMethod().supplement(planning, options))
                : Optional.empty();
    }

    /** The type of an analysis's supplement, if it has one. */
    static Optional<Class<? extends Result>> typeOf(Analysis analysis) {
        return analysis.options() instanceof ClassifyOptions ? Optional.of(CountryVerdicts.class) : Optional.empty();
    }
}
