package dev.defacto.report.compose;

import dev.defacto.data.Currencies;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;

/** Reads the countries that a study lists for a table or figure. */
final class CountryList {
    private CountryList() {}

    /** The currencies that the names mean, of those that there are results for. */
    static List<String> resolve(List<String> names, List<String> known, Location where, Problems problems) {
        List<String> currencies = new ArrayList<>();
        for (String name : names) {
            known.stream()
                    .filter(name::equals)
                    .findFirst()
                    .or(() -> known.stream()
                            .filter(code -> Currencies.denotes(name, code))
                            .findFirst())
                    .ifPresentOrElse(
                            currencies::add,
                            () -> problems.add(
                                    where, Words.quote(name) + " has no results here. " + Words.suggest(name, known)));
        }
        return currencies.stream().distinct().toList();
    }
}
