package dev.defacto.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The keys of a grouping that comes from a file. */
    public record GroupSource(
            @Key("The file, relative to the study.") String file,

            @Key("The column that holds the groups.") @Nullable
            String column,

            @Key("The sheet of a workbook.") @Nullable String sheet,
            @Key("The character encoding.") @Nullable String encoding,
            @Key("How to cite it.") @Nullable String citation,

            @Key("The terms under which it is published.") @Nullable
            String licence,

            @Key(value = "Whether the replication archive may include it.", orElse = "false")
            boolean redistribute,

            Origin origin) {
        public SourceSpec source() {
            return SourceSpec.ofTable(file, sheet, encoding, citation, licence, redistribute, origin);
        }
    }

    public Origin originOf(String grouping) {
        return origin.of("groups").of(grouping);
    }

    /** The file of a grouping, unless the study lists its countries. */
    public Optional<GroupSource> file(String grouping) {
        return file(grouping, new Problems());
    }

    private Optional<GroupSource> file(String grouping, Problems problems) {
        return originOf(grouping).states("file")
                ? new Binder(Map.of(), problems)
                        .record(
                                originOf(grouping).node(),
                                GroupSource.class,
                                "'" + grouping + "', whose groups come from a file")
                : Optional.empty();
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
        groups.keySet()
                .forEach(name ->
                        file(name, problems).ifPresent(file -> file.source().check(problems)));
    }
}
