package dev.defacto.data.read.provider;

import dev.defacto.data.Nation;
import dev.defacto.data.Quote;
import org.jspecify.annotations.Nullable;

/**
 * What a file's label means.
 *
 * @param meaning absent for a series that is no exchange rate
 * @param provider who writes such labels; empty for a general convention
 * @param rank of several series for one rate, those with the lowest are preferred
 */
public record Heading(String name, @Nullable Meaning meaning, String provider, Amount amount, int rank) {
    /** The rank of a series that is read only if the study chooses it or there is no other, such as a day's high. */
    static final int SECONDARY = 5;

    /** The rank of a series whose name has more than a currency, such as "JPY Mid". */
    public static final int QUALIFIED = 3;

    /** What kind of rate a series is. */
    public sealed interface Meaning {}

    /** A rate between two named currencies. */
    public record Rate(Quote quote, Certainty certainty) implements Meaning {}

    /**
     * A country's own money, whatever that was at each date.
     *
     * @param against absent if the study must say what it is quoted against, and which way
     * @param perUnit whether values are units of {@code against} for one of the country's, and not the reverse
     * @param restated whether the years before the euro are known to be converted to it
     */
    public record National(Nation nation, @Nullable String against, boolean perUnit, boolean restated)
            implements Meaning {}

    /** A currency, whose direction the study must give. */
    public record Money(String currency) implements Meaning {}

    /** An exchange rate, by its publisher's word, of a currency or country that is not known. */
    public record Unknown() implements Meaning {}

    /** How far a label settles a rate's direction. */
    public enum Certainty {
        CERTAIN,
        /** Markets mean it this way, but a writer may not. */
        CUSTOMARY,
        OPEN
    }

    /**
     * The units of a currency that each value prices.
     *
     * @param units 0 if the label does not say
     * @param currency empty if it does not say which
     */
    public record Amount(double units, String currency) {
        public static final Amount UNSTATED = new Amount(0, "");
    }

    static Heading plain(String name, String provider) {
        return new Heading(name, null, provider, Amount.UNSTATED, 0);
    }

    static Heading unknown(String name, String provider) {
        return new Heading(name, new Unknown(), provider, Amount.UNSTATED, 0);
    }

    Heading named(String other) {
        return new Heading(other, meaning, provider, amount, rank);
    }

    static Heading rate(String name, Quote quote, String provider) {
        return new Heading(name, new Rate(quote, Certainty.CERTAIN), provider, Amount.UNSTATED, 0);
    }

    /** A rate whose label leaves its direction in some doubt. */
    static Heading doubtful(String name, Quote quote, Certainty certainty, double units) {
        return new Heading(name, new Rate(quote, certainty), "", new Amount(units, ""), 0);
    }

    static Heading national(String name, National national, String provider) {
        return new Heading(name, national, provider, Amount.UNSTATED, 0);
    }

    /** This rate, as the price of so many units. */
    Heading per(double units) {
        return new Heading(
                name,
                meaning,
                provider,
                new Amount(units, meaning instanceof Rate rate ? rate.quote().per() : ""),
                rank);
    }

    Heading ranked(int other) {
        return new Heading(name, meaning, provider, amount, other);
    }
}
