package dev.defacto.data;

import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds other currencies' rates for one country's sample, and remembers which came from another source than its own. */
final class CrossRates {
    private final Catalogue catalogue;
    private final Source source;
    private final String home;
    private final Location where;
    private final Set<String> otherSources = new LinkedHashSet<>();
    private final Map<String, List<String>> crossed = new LinkedHashMap<>();
    private Alignment alignment = Alignment.NONE;

    CrossRates(Catalogue catalogue, Source source, String home, Location where) {
        this.catalogue = catalogue;
        this.source = source;
        this.home = home;
        this.where = where;
    }

    Set<String> otherSources() {
        return otherSources;
    }

    List<Warning> warnings() {
        return crossed.entrySet().stream()
                .map(route -> DataWarning.CROSSED_SOURCES.of("Rates for " + Words.list(route.getValue())
                        + " come from source " + route.getKey() + ", not from '" + source.id()
                        + "'. Rates fixed at different hours bias the estimates."))
                .toList();
    }

    /** What is merely wanted does not bring in a second source, unless what is needed has already done so. */
    Optional<Series> ifUsable(String currency) {
        return source.quotes(currency)
                        || (!crossed.isEmpty()
                                && catalogue.firstQuoting(currency).isPresent())
                ? new Problems().attempt(() -> perBase(currency, Unit.currency(currency)))
                : Optional.empty();
    }

    void align(Alignment other) {
        alignment = other;
    }

    /** Units of a currency per the home source's base, crossed from another source if need be. */
    Series perBase(String currency, Unit neededBy) {
        List<Leg> route = route(currency, neededBy);
        List<Series> legs = route.stream().map(alignment::apply).toList();
        if (legs.size() == 1) {
            return legs.get(0);
        }
        Leg shared = route.get(1);
        otherSources.add(shared.source().id());
        crossed.computeIfAbsent(
                        "'" + shared.source().id() + "', crossed through " + shared.currency(),
                        key -> new ArrayList<>())
                .add(currency);
        return legs.get(0).combine(legs.get(1), (a, b) -> a / b).combine(legs.get(2), (a, b) -> a * b);
    }

    /** The currency in the home source; or in another, followed by a currency that the two share, first there and then at home. */
    List<Leg> route(String currency, Unit neededBy) {
        if (source.quotes(currency)) {
            return List.of(new Leg(source, currency));
        }
        if (!neededBy.name().equals(currency)
                && catalogue.firstQuoting(currency).isEmpty()) {
            throw new Refusal(
                    where,
                    "valuing the " + neededBy.name() + " over the sample of " + home + " needs rates for " + currency
                            + ", which no source has. Add a source" + sampleWithout(currency, neededBy));
        }
        for (Source other : catalogue.sources()) {
            Optional<String> shared =
                    source.currencies().stream().filter(other::quotes).findFirst();
            if (other.quotes(currency) && shared.isPresent()) {
                return List.of(new Leg(other, currency), new Leg(other, shared.get()), new Leg(source, shared.get()));
            }
        }
        throw new Refusal(
                where,
                home + " is in source '" + source.id() + "' and " + currency + " in '"
                        + catalogue.sourceOf(currency, where).id()
                        + "', and the two share no currency to cross through.");
    }

    /** The other ways to do without a component: a sample after it left the unit, or before it joined. */
    private static String sampleWithout(String currency, Unit unit) {
        List<Integer> held = unit.revisions().entrySet().stream()
                .filter(revision -> revision.getValue().containsKey(currency))
                .map(Map.Entry::getKey)
                .toList();
        Integer left = unit.revisions().higherKey(held.get(held.size() - 1));
        if (left != null) {
            return ", use another numeraire, or start the sample when it left the " + unit.name() + ": 'from: "
                    + LocalDate.ofEpochDay(left) + "'.";
        }
        if (held.get(0) > unit.revisions().firstKey()) {
            return ", use another numeraire, or end the sample before it joined the " + unit.name() + ": 'to: "
                    + LocalDate.ofEpochDay(held.get(0) - 1L) + "'.";
        }
        return ", or use another numeraire.";
    }
}
