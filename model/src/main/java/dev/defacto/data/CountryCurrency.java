package dev.defacto.data;

import dev.defacto.spec.Location;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Settles which currency a country means: the one that it had during the sample. */
record CountryCurrency(Catalogue catalogue, Periods periods) {

    String of(Nation nation, Location where) {
        String current = nation.currency();
        if (nation.former().isEmpty()) {
            return current;
        }
        Nation.Former former = nation.former().get(0);
        if (Nations.issuerOf(former.currency()).equals(Nations.issuerOf(current))) {
            // Sources often carry a redenominated currency's whole history under one of its codes.
            return nation.former().stream()
                    .map(Nation.Former::currency)
                    .filter(code -> quotedDays(code).findAny().isPresent())
                    .findFirst()
                    .orElse(current);
        }
        int change = (int) former.replaced().toEpochDay();
        if (periods.first() >= change) {
            // El Salvador's colón is still quoted beside the dollar that it uses.
            return current.equals("USD")
                            && quotedDays(former.currency()).findAny().isPresent()
                    ? former.currency()
                    : current;
        }
        if (quotedDays(former.currency()).anyMatch(day -> day < change)) {
            return former.currency();
        }
        if (periods.last() >= change && quotedDays(current).allMatch(day -> day >= change)) {
            return current;
        }
        throw catalogue.unlessIncomplete(
                where,
                nation.name() + " had the " + former.currency() + " (" + Currencies.name(former.currency()) + ") until "
                        + former.replaced().minusDays(1)
                        + ", and no source has rates for it within the sample. Add a source that does, change 'sample', or write "
                        + current + " if you mean the currency that it has had since.");
    }

    private IntStream quotedDays(String currency) {
        return catalogue
                .firstQuoting(currency)
                .map(source -> Arrays.stream(source.perBase(currency).days()).filter(periods::contains))
                .orElseGet(IntStream::empty);
    }
}
