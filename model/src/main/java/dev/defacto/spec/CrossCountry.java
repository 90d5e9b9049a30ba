package dev.defacto.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys at the top of a study that serve papers about many countries. */
public record CrossCountry(
        @Key(
                value =
                        "Details for every country. In a series, * stands for the country, under any of its codes or names.",
                orElse = "{}")
        EachCountry eachCountry,

        @Key(
                value =
                        "Groupings of countries by ID. Each has groups by name, with their countries; or a 'file', perhaps with 'column', 'sheet', 'encoding', 'citation', 'licence' and 'redistribute'.",
                orElse = "{}")
        Map<String, Map<String, List<String>>> groups,

        Origin origin)
        implements Checked {

    private static final List<String> FILE_KEYS =
            List.of("file", "column", "sheet", "encoding", "citation", "licence", "redistribute");

    /** The details that a country takes where it has none of its own. */
    public record EachCountry(
            @Key("Foreign exchange reserves.") @Nullable SeriesSpec reserves,
            @Key("The monetary base.") @Nullable SeriesSpec monetaryBase,

            @Key("The bank's net purchases of foreign currency, for pressure-index.") @Nullable
            SeriesSpec intervention,

            @Key("The interest rate, in percent a year.") @Nullable
            SeriesSpec interestRate,

            @Key("The interest rate that the bank would set with no exchange rate goal: a series or a Taylor rule.")
            @Nullable
            CounterfactualSpec counterfactualRate,

            @Key("The rate on the parallel market, for classify.") @Nullable
            ParallelRateSpec parallelRate) {}

    /** A file of groups, and the column that holds them if the study names one. */
    public record GroupSource(SourceSpec source, @Nullable String column) {}

    public Origin originOf(String grouping) {
        return origin.of("groups").of(grouping);
    }

    /** The file of a grouping, unless the study lists its countries. */
    public Optional<GroupSource> file(String grouping) {
        Map<String, List<String>> keys = groups.getOrDefault(grouping, Map.of());
        Function<String, Optional<String>> value =
                key -> keys.getOrDefault(key, List.of()).stream().findFirst();
        return value.apply("file")
                .map(file -> new GroupSource(
                        SourceSpec.ofTable(
                                file,
                                value.apply("sheet").orElse(null),
                                value.apply("encoding").orElse(null),
                                value.apply("citation").orElse(null),
                                value.apply("licence").orElse(null),
                                "true"
                                        .equalsIgnoreCase(
                                                value.apply("redistribute").orElse("")),
                                originOf(grouping)),
                        value.apply("column").orElse(null)));
    }

    /** The files that groupings name, by ID. Like sources, they count as inputs of the build. */
    public Map<String, SourceSpec> files() {
        Map<String, SourceSpec> files = new LinkedHashMap<>();
        groups.keySet().forEach(name -> file(name).ifPresent(file -> files.put("groups." + name, file.source())));
        return files;
    }

    @Override
    public void check(Problems problems) {
        groups.keySet().stream()
                .filter(name -> !Binder.ID.matcher(name).matches())
                .forEach(
                        name -> problems.add(
                                origin.at("groups", name),
                                Words.quote(name)
                                        + " cannot be the ID of a grouping. Use up to 60 letters, digits, '-' and '_', starting with a letter or digit."));
        groups.forEach((name, keys) -> file(name).ifPresent(file -> {
            file.source().check(problems);
            keys.forEach((key, values) -> {
                Location where = originOf(name).at(key);
                if (!FILE_KEYS.contains(key)) {
                    problems.add(
                            where,
                            "unknown key " + Words.quote(key) + " in '" + name + "', whose groups come from a file. "
                                    + Words.suggest(key, FILE_KEYS));
                } else if (values.size() != 1) {
                    problems.add(where, "'" + key + "' must be a single value.");
                } else if (key.equals("redistribute") && !values.get(0).matches("(?i)true|false")) {
                    problems.add(
                            where, "'redistribute' must be true or false, not " + Words.quote(values.get(0)) + ".");
                }
            });
        }));
    }
}
