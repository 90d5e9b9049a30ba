package dev.defacto.method;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Currencies;
import dev.defacto.spec.CountrySpec;
import dev.defacto.spec.Location;

/** A country of an analysis, with its currency settled. */
public record Country(String currency, CountrySpec spec) {
    public Location where() {
        return spec.origin().at("currency");
    }

    /** The name for tables, such as "Norway (NOK)". */
    public String label() {
        return requireNonNullElse(spec.label(), Currencies.label(currency));
    }
}
