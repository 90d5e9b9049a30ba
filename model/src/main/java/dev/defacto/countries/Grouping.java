package dev.defacto.countries;

import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Named groups of countries, whose members may change by year.
 *
 * @param groups their names, in the order of printing
 * @param members by {@link CountryKeys}
 * @param unmatched the names in its file that are no country's
 */
public record Grouping(
        String name, List<String> groups, Map<String, List<Membership>> members, List<String> unmatched) {
    /** The group that holds every currency. */
    public static final String ALL = "all";

    static final String DECADE = "decade";

    /** Stands among the members for every currency. */
    private static final String ANY = "*";

    /** The built-in grouping of years: 1990s, 2000s and so on. */
    public static Grouping decades() {
        List<Membership> decades = IntStream.range(150, 220)
                .mapToObj(n -> new Membership(n + "0s", 10 * n, 10 * n + 9, null))
                .toList();
        return new Grouping(DECADE, decades.stream().map(Membership::group).toList(), Map.of(ANY, decades), List.of());
    }

    /** Whether its groups are of years, and not of countries. */
    public boolean isOfYears() {
        return members.containsKey(ANY);
    }

    /**
     * A place in a group, from one year to another, both included.
     *
     * @param conflict set if a file also puts the country in another group then, which is a fault once the study asks
     */
    public record Membership(
            String group, int first, int last, @Nullable Problem conflict) {
        static Membership always(String group) {
            return new Membership(group, Integer.MIN_VALUE, Integer.MAX_VALUE, null);
        }

        private String checkedGroup() {
            if (conflict != null) {
                throw new Refusal(List.of(conflict));
            }
            return group;
        }
    }

    /** A currency's groups in a year. A union that is not named itself goes where more of its members are than in any other group. */
    public List<String> of(String currency, int year) {
        for (String key : isOfYears() ? List.of(ANY) : CountryKeys.standingFor(currency)) {
            List<String> own = ofKey(key, year).toList();
            if (!own.isEmpty()) {
                return own;
            }
        }
        List<String> votes = Tender.members(currency, year).stream()
                .flatMap(member -> ofKey(CountryKeys.of(member), year))
                .toList();
        int most = groups.stream()
                .mapToInt(group -> Collections.frequency(votes, group))
                .max()
                .orElse(0);
        List<String> leading = groups.stream()
                .filter(group -> most > 0 && Collections.frequency(votes, group) == most)
                .toList();
        return leading.size() == 1 ? leading : List.of();
    }

    private Stream<String> ofKey(String key, int year) {
        return members.getOrDefault(key, List.of()).stream()
                .filter(place -> year >= place.first() && year <= place.last())
                .map(Membership::checkedGroup)
                .distinct();
    }

    /**
     * A group's name in results.json and in a manuscript's keys, where other signs would mean something else. Signs that alone
     * tell two groups apart are spelt out.
     */
    public String keyOf(String group) {
        String plain = key(group);
        return groups.stream()
                        .anyMatch(other -> !other.equals(group) && key(other).equalsIgnoreCase(plain))
                ? key(group.replaceAll("<=|≤", " up to ")
                        .replaceAll(">=|≥", " at least ")
                        .replace("<", " under ")
                        .replace(">", " over ")
                        .replace("+", " plus "))
                : plain;
    }

    /** A name as a step of a key. */
    public static String key(String group) {
        return Normalizer.normalize(group.replace("&", " and "), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\p{N}_-]+", " ")
                .strip();
    }
}
