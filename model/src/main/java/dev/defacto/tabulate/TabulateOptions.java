package dev.defacto.tabulate;

import dev.defacto.classify.published.Regimes;
import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.SeriesSpec;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code tabulate}. */
public record TabulateOptions(
        @Key("The ID of the analysis to tabulate, whose method is classify, basket, crises or pressure-index.")
        String of,

        @Key(value = "One grouping or two: continent, region, decade, or an ID under 'groups'.", orElse = "[]")
        List<String> by,

        @Key("The series that weights each country, with * for the country, such as gdp.*. Default: all count alike.")
        @Nullable
        SeriesSpec weight,

        @Key("For crises, the ID of the analysis of the method classify that gives the regimes. Default: the only one.")
        @Nullable
        String within,

        @Key(
                "The ID of a classification under 'against' in that analysis of classify, whose regimes replace the verdicts.")
        @Nullable
        String against,

        Origin origin)
        implements Checked {

    Regimes regimes() {
        return new Regimes(against);
    }

    @Override
    public void check(Problems problems) {
        if (by.size() > 2 || Set.copyOf(by).size() < by.size()) {
            problems.add(origin.at("by"), "'by' takes one grouping, or two that differ, such as [continent, decade].");
        }
    }
}
