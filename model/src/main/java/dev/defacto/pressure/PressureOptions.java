package dev.defacto.pressure;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code pressure}. */
public record PressureOptions(
        @Key(value = "Rates are home currency per one unit of this currency.", orElse = "USD")
        String reference,

        @Key(value = "Whether to add a fit of all countries together.", orElse = "true")
        boolean pooled,

        @Key("The policy components. Default: interest, or reserves if no country has an interest rate.") @Nullable
        List<Component> components,

        @Key("The instruments of a single specification, whose ID is baseline.") @Nullable
        List<String> instruments,

        @Key(
                value = "Specifications by ID. Default: the columns of the paper's Table 1 that the data allow.",
                ids = true)
        @Nullable
        Map<String, Specification> specifications,

        @Key(value = "2sls or two-step gmm, for specifications that name neither.", orElse = "2sls")
        Estimator estimator,

        @Key(value = "The periods averaged by the instrument named average.", orElse = "5", min = 2, max = 1000)
        int averageOf,

        @Key("The last date of the earlier period in the test of constant parameters. Default: mid-sample.") @Nullable
        LocalDate breakDate,

        @Key(
                "What a change of reserves is divided by: base, the monetary base; or lag, the reserves of the period before. Default: the base where a country has one.")
        @Nullable
        Divisor reservesOver,

        Origin origin)
        implements Checked {

    /** What a change of reserves is divided by. */
    public enum Divisor implements Keyword {
        BASE,
        LAG
    }

    /** Whether the specifications are the paper's, of which those that the data cannot meet are passed over. */
    boolean followsPaper() {
        return instruments == null && specifications == null;
    }

    @Override
    public void check(Problems problems) {
        if (instruments != null && specifications != null) {
            problems.add(
                    origin.at("instruments"),
                    "give either 'instruments' or 'specifications', each of which lists its own.");
        }
        if (specifications != null && specifications.isEmpty()) {
            problems.add(
                    origin.at("specifications"),
                    "'specifications' is empty. Add one, or remove the key to get the paper's.");
        }
    }
}
