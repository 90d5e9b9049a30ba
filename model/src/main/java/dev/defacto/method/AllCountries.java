package dev.defacto.method;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.DataWarning;
import dev.defacto.data.Source;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Set;

/** The currencies that {@code countries: all} stands for. Whatever it passes over or takes on trust is said. */
final class AllCountries {
    /** Series that often share a file with exchange rates, and whose names look like a currency's code. */
    private static final Set<String> NO_CURRENCIES = Set.of(
            "VIX", "OIL", "WTI", "GAS", "SPX", "DJI", "DAX", "DXY", "FFR", "CDS", "TED", "EPU", "GPR", "IPI", "FDI",
            "RES", "INF", "RER", "TOT");

    private AllCountries() {}

    static List<String> of(Catalogue catalogue, Set<String> excluded, Set<Warning> warnings) {
        List<String> codes = catalogue.everyCurrency().stream()
                .filter(code -> !excluded.contains(code))
                .toList();
        List<String> others = codes.stream().filter(NO_CURRENCIES::contains).toList();
        if (!others.isEmpty()) {
            warnings.add(DataWarning.SERIES_PASSED_OVER
                    .of(
                            "These series are not currencies, and are left out: " + Words.list(others) + ".",
                            "To estimate one, list it under 'countries'.")
                    .about(others));
        }
        // ISO leaves the codes that start with X to its users, and AAA is plainly made up.
        List<String> unlisted = codes.stream()
                .filter(code -> !Currencies.isListed(code) && !others.contains(code) && !code.matches("X..|(.)\\1\\1"))
                .toList();
        if (!unlisted.isEmpty() && codes.stream().anyMatch(Currencies::isListed)) {
            warnings.add(DataWarning.UNLISTED_CODE
                    .of(
                            "These series are taken for currencies, though no known currency has their code: "
                                    + Words.list(unlisted) + ".",
                            "If one is something else, give it a longer name, as with 'columns: {" + unlisted.get(0)
                                    + ": " + unlisted.get(0) + " series}'.")
                    .about(unlisted));
        }
        for (Source source : catalogue.sources()) {
            List<Column> unknown = source.columns().stream()
                    .filter(column ->
                            column.quote() == null && column.traits().naming().unrecognised())
                    .toList();
            if (source.base().isPresent() && !unknown.isEmpty()) {
                warnings.add(DataWarning.SERIES_PASSED_OVER.of(
                        "These series of source '" + source.id() + "' name no known currency, and are left out: "
                                + Words.list(unknown.stream()
                                        .map(column -> Words.quote(column.name()))
                                        .toList()) + ".",
                        "If one is an exchange rate, give it its currency's code under 'columns'."));
            }
        }
        return codes.stream().filter(code -> !others.contains(code)).toList();
    }
}
