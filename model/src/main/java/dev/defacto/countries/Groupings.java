package dev.defacto.countries;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Nations;
import dev.defacto.spec.CrossCountry;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and checks the {@code groups} of a study. */
public final class Groupings {
    private static final Pattern WITH_YEARS = Pattern.compile("(.+?)(?: from (\\d{4}))?(?: to (\\d{4}))?");

    private Groupings() {}

    /** The built-in groupings and the study's own, which replace them. A faulty one is reported and left out. */
    public static Map<String, Grouping> of(CrossCountry study, Catalogue catalogue, Problems problems) {
        Map<String, Grouping> all = Regions.groupings();
        all.put(Grouping.DECADE, Grouping.decades());
        study.groups().forEach((name, lists) -> {
            all.remove(name);
            Origin origin = study.originOf(name);
            problems.attempt(() -> checked(
                            study.file(name)
                                    .map(file -> GroupFile.read(name, file, catalogue))
                                    .orElseGet(() -> listed(name, lists, origin, catalogue)),
                            origin))
                    .ifPresent(grouping -> all.put(name, grouping));
        });
        return all;
    }

    private static Grouping listed(String name, Map<String, List<String>> lists, Origin origin, Catalogue catalogue) {
        CountryKeys keys =
                new CountryKeys(lists.values().stream().flatMap(List::stream).toList(), catalogue);
        Map<String, List<Grouping.Membership>> members = new TreeMap<>();
        Problems problems = new Problems();
        lists.forEach((group, entries) -> {
            for (int i = 0; i < entries.size(); i++) {
                Matcher entry = WITH_YEARS.matcher(entries.get(i).strip());
                Optional<String> key = entry.matches() ? keys.of(entry.group(1)) : Optional.empty();
                if (key.isEmpty()) {
                    problems.add(
                            origin.at(group, i),
                            "unknown country or currency " + Words.quote(entries.get(i)) + ". "
                                    + Words.near(entries.get(i), Nations.names())
                                            .map(near -> "Did you mean '" + near + "'?")
                                            .orElse(
                                                    "Write a code or an English name, with any years as in 'Poland from 2004 to 2020'."));
                    continue;
                }
                int first = entry.group(2) == null ? Integer.MIN_VALUE : Integer.parseInt(entry.group(2));
                int last = entry.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(entry.group(3));
                if (first > last) {
                    problems.add(origin.at(group, i), Words.quote(entries.get(i)) + " starts after it ends.");
                }
                members.computeIfAbsent(key.get(), none -> new ArrayList<>())
                        .add(new Grouping.Membership(group, first, last, null));
            }
        });
        problems.refuseIfAny();
        return new Grouping(name, List.copyOf(lists.keySet()), members, List.of());
    }

    private static Grouping checked(Grouping grouping, Origin origin) {
        if (grouping.members().isEmpty()) {
            throw new Refusal(
                    origin.at(),
                    "'" + grouping.name()
                            + "' has no countries. List some, as in '{pegs: [HKD, SAR]}', or name a 'file' that has them.");
        }
        Map<String, String> byKey = new HashMap<>();
        for (String group : grouping.groups()) {
            String key = grouping.keyOf(group);
            if (key.isEmpty() || key.equals(Grouping.ALL)) {
                throw new Refusal(
                        origin.at(group),
                        Words.quote(group)
                                + " cannot name a group. A name needs a letter or digit, and 'all' is the group of every currency. Rename it.");
            }
            String other = byKey.putIfAbsent(key.toLowerCase(Locale.ROOT), group);
            if (other != null) {
                throw new Refusal(
                        origin.at(group),
                        "the groups " + Words.quote(other) + " and " + Words.quote(group)
                                + " differ only in case or punctuation. Spell them alike, or rename one.");
            }
        }
        return grouping;
    }
}
