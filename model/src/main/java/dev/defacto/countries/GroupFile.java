package dev.defacto.countries;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Lists;
import dev.defacto.spec.CrossCountry;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes a grouping of the entries of a file. */
final class GroupFile {
    private GroupFile() {}

    static Grouping read(String name, CrossCountry.GroupSource spec, Catalogue catalogue) {
        List<CountryTable.Entry> entries = CountryTable.read(
                catalogue.table(spec.source()),
                CountryTable.Holding.GROUPS,
                spec.column(),
                List.of(Lists.fold(name)::equals),
                spec.source().origin());
        CountryKeys keys = new CountryKeys(
                entries.stream()
                        .map(CountryTable.Entry::names)
                        .distinct()
                        .flatMap(List::stream)
                        .toList(),
                catalogue);
        Set<String> groups = new TreeSet<>();
        Map<String, List<Grouping.Membership>> members = new TreeMap<>();
        Set<String> unmatched = new LinkedHashSet<>();
        for (CountryTable.Entry entry : entries) {
            Optional<String> key =
                    entry.names().stream().flatMap(one -> keys.of(one).stream()).findFirst();
            // The World Bank marks some classes with a footnote's star.
            String group = entry.text().replaceFirst("\\s*\\*+$", "");
            if (key.isEmpty()) {
                unmatched.add(entry.names().get(entry.names().size() - 1));
            } else if (!group.isEmpty()) {
                groups.add(group);
                add(group, entry, members.computeIfAbsent(key.get(), none -> new ArrayList<>()));
            }
        }
        return new Grouping(name, List.copyOf(groups), members, List.copyOf(unmatched));
    }

    private static void add(String group, CountryTable.Entry entry, List<Grouping.Membership> places) {
        Months months = entry.months();
        if (months.first().getMonthValue() != 1 || months.last().getMonthValue() != 12) {
            throw new Refusal(entry.where(), "this date is not a year. Write it with four digits, as 2005.");
        }
        int first = months.first().getYear();
        int last = months.last().getYear();
        for (Grouping.Membership other : List.copyOf(places)) {
            if (other.conflict() == null
                    && other.first() <= last
                    && first <= other.last()
                    && !other.group().equals(group)) {
                places.add(
                        new Grouping.Membership(
                                group,
                                Math.max(first, other.first()),
                                Math.min(last, other.last()),
                                new Problem(
                                        entry.where(),
                                        Words.quote(entry.names().get(0)) + " is in both " + Words.quote(other.group())
                                                + " and "
                                                + Words.quote(group)
                                                + " at once. Keep one, or date the rows with a column 'year', or with 'from' and 'to'.")));
            }
        }
        places.add(new Grouping.Membership(group, first, last, null));
    }
}
