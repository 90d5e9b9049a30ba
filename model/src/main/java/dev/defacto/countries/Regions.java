package dev.defacto.countries;

import dev.defacto.data.Lists;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The inhabited countries and territories, each with its continent and region. */
final class Regions {
    private static final List<String> GROUPINGS = List.of("continent", "region");
    private static final List<String[]> ROWS = Lists.rows("regions.txt");
    private static final List<Nation> COUNTRIES = ROWS.stream()
            .flatMap(Regions::countriesOf)
            .sorted(Comparator.comparing(Nation::iso3))
            .toList();

    private static final Set<String> CODES =
            COUNTRIES.stream().map(Nation::iso3).collect(Collectors.toSet());

    private Regions() {}

    private static Stream<Nation> countriesOf(String[] row) {
        return Arrays.stream(row[2].split(" ", -1))
                .map(code -> Nations.withCode(code).orElseThrow());
    }

    /** In the order of their three-letter codes. */
    public static List<Nation> countries() {
        return COUNTRIES;
    }

    static boolean isInhabited(Nation nation) {
        return CODES.contains(nation.iso3());
    }

    /** The built-in groupings by name. */
    static Map<String, Grouping> groupings() {
        Map<String, Grouping> groupings = new LinkedHashMap<>();
        for (String name : GROUPINGS) {
            int column = GROUPINGS.indexOf(name);
            Set<String> groups = new TreeSet<>();
            Map<String, List<Grouping.Membership>> members = new TreeMap<>();
            for (String[] row : ROWS) {
                groups.add(row[column]);
                List<Grouping.Membership> place = List.of(Grouping.Membership.always(row[column]));
                countriesOf(row).forEach(country -> members.put(CountryKeys.of(country), place));
            }
            groupings.put(name, new Grouping(name, List.copyOf(groups), members, List.of()));
        }
        return groupings;
    }
}
