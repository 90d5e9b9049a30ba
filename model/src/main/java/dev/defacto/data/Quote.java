package dev.defacto.data;

/**
 * The direction of an exchange rate. With {@code new Quote("JPY", "USD")}, a value of 110 means that 110 yen buy one
 * dollar, and a rise is a weaker yen.
 */
public record Quote(String units, String per) {
    /** A level this far outside a rate's history rules a reading out. */
    private static final double IMPOSSIBLE = 1.5;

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

    /** Whether the rate cannot have had this value on that epoch day. False if too little is known to say. */
    public boolean rulesOut(double value, int day) {
        return Currencies.range(units, per)
                .filter(range -> day >= range.since() && range.excess(value) >= IMPOSSIBLE)
                .isPresent();
    }

    @Override
    public String toString() {
        return units + " per " + per;
    }
}
