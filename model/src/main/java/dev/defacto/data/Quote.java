package dev.defacto.data;

/**
 * The direction of an exchange rate. With {@code new Quote("JPY", "USD")}, a value of 110 means that 110 yen buy one
 * dollar, and a rise is a weaker yen.
 */
public record Quote(String units, String per) {
    public Quote {
        units = Currencies.code(units);
        per = Currencies.code(per);
    }

    public Quote inverse() {
        return new Quote(per, units);
    }

    public boolean involves(String currency) {
        return units.equals(currency) || per.equals(currency);
    }

    /** The other currency of the pair. */
    public String against(String currency) {
        return units.equals(currency) ? per : units;
    }

    @Override
    public String toString() {
        return units + " per " + per;
    }
}
