package dev.defacto.tabulate;

import dev.defacto.spec.Key;
import dev.defacto.spec.Origin;
import dev.defacto.spec.SeriesSpec;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code tabulate}. */
public record TabulateOptions(
        @Key("The ID of the analysis to tabulate, whose method is classify, basket or crises.")
        String of,

        @Key("A grouping: continent, region, or an ID under 'groups'.") @Nullable
        String by,

        @Key("The series that weights each country, with * for the country, such as gdp.*. Default: all count alike.")
        @Nullable
        SeriesSpec weight,

        @Key("For crises, the ID of the analysis of the method classify that gives the regimes. Default: the only one.")
        @Nullable
        String within,

        Origin origin) {}
