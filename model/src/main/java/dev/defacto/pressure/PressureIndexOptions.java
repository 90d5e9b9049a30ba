package dev.defacto.pressure;

import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code pressure-index}. */
public record PressureIndexOptions(
        @Key(value = "Rates are home currency per one unit of this currency.", orElse = "USD")
        String reference,

        @Key("The policy components. Default: those for which a country has series.") @Nullable
        List<Component> components,

        @Key(value = "precision, median, girton-roper, or a number for each component.", orElse = "{}")
        Weights weights,

        @Key(
                "What a change of reserves is divided by: base, the monetary base; or lag, the reserves of the month before. Default: the base where a country has one.")
        PressureOptions.@Nullable Divisor reservesOver,

        Origin origin)
        implements Checked {

    /** A rule, or numbers in its place. */
    public record Weights(
            @Key(value = "The rule that gives the weights.", orElse = "precision", shorthand = true)
            Rule rule,

            @Key(value = "The depreciation that a loss of reserves of 1% prevents.", min = 0) @Nullable
            Double reserves,

            @Key(value = "The depreciation that a rise of interest by one point prevents.", min = 0) @Nullable
            Double interest,

            Origin origin) {
        Map<Component, Double> stated() {
            Map<Component, Double> stated = new EnumMap<>(Component.class);
            Optional.ofNullable(reserves).ifPresent(weight -> stated.put(Component.RESERVES, weight));
            Optional.ofNullable(interest).ifPresent(weight -> stated.put(Component.INTEREST, weight));
            return stated;
        }
    }

    /** Where weights come from. */
    public enum Rule implements Keyword {
        /** Each country's own, which give every component the volatility of its depreciation. */
        PRECISION,
        /** The median of those, for all countries alike. */
        MEDIAN,
        GIRTON_ROPER
    }

    /** The components that the options ask of every country; none if each takes what it has. */
    Set<Component> asked() {
        if (components != null) {
            return Set.copyOf(components);
        }
        return weights.rule() == Rule.GIRTON_ROPER
                ? Set.of(Component.RESERVES)
                : weights.stated().keySet();
    }

    @Override
    public void check(Problems problems) {
        if (components != null && components.isEmpty()) {
            problems.add(origin.at("components"), "'components' is empty. List interest, reserves or both.");
        } else if (!weights.stated().isEmpty()
                && (weights.origin().states("rule")
                        || !weights.stated().keySet().equals(asked()))) {
            problems.add(
                    origin.at("weights"), "'weights' takes either a rule, or one number for each of the 'components'.");
        }
    }
}
