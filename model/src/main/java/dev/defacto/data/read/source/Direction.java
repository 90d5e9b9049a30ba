package dev.defacto.data.read.source;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.Traits;
import dev.defacto.data.read.provider.Heading;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The direction and units in which a series is read, from what the study and the file each say.
 *
 * @param quote absent for a plain series
 * @param factor what turns a value into the price of a single unit
 * @param fault why the series cannot be read as the rate that it is; empty if it can
 * @param doubt why it may be the wrong way round; empty if nothing suggests so
 */
record Direction(@Nullable Quote quote, double factor, String fault, String doubt) {
    private static final Pattern SPELLED_OUT =
            Pattern.compile("(?i)(?:([1-9][\\d,]{0,12}) ?)?([A-Z]{3})[ _]per[ _](?:([1-9][\\d,]{0,12}) ?)?([A-Z]{3})");
    static final Direction PLAIN = new Direction(null, 1, "");

    Direction(@Nullable Quote quote, double factor, String fault) {
        this(quote, factor, fault, "");
    }

    /** Takes the series' new name, if the study gives one, and a typical value as the file has it. */
    static Direction of(Heading heading, @Nullable String renamed, Traits.Glimpse typical, SourceSpec spec) {
        String name = requireNonNullElse(renamed, heading.name());
        Matcher spelt = SPELLED_OUT.matcher(renamed == null ? "" : renamed);
        Heading.Rate header = heading.meaning() instanceof Heading.Rate rate ? rate : null;
        if (spelt.matches() && (Currencies.isListed(spelt.group(4)) || Currencies.isListed(spelt.group(2)))) {
            Quote quote = new Quote(spelt.group(2), spelt.group(4));
            checkAgainst(header, quote, heading, spec.origin().at("columns"));
            return spelt.group(1) != null || spelt.group(3) != null
                    ? new Direction(quote, amount(spelt.group(1)) / amount(spelt.group(3)), "")
                    : scaled(quote, heading, true);
        }
        String currency = Currencies.isCode(name) && (renamed != null || header != null)
                ? name
                : renamed == null && heading.meaning() instanceof Heading.Money money ? money.currency() : null;
        Quote stated = currency == null ? null : stated(currency, spec);
        if (stated != null) {
            checkAgainst(header, stated, heading, spec.whereBase());
            if (header != null
                    && header.certainty() == Heading.Certainty.CUSTOMARY
                    && header.quote().equals(stated.inverse())
                    && !byLevel(stated, typical.value(), typical.day()).equals(Optional.of(stated))) {
                return new Direction(
                        stated,
                        scaled(stated, heading, spec.in() != null).factor(),
                        "",
                        Words.quote(heading.name()) + " is read as " + stated + ", but markets mean " + stated.inverse()
                                + " by that name.");
            }
            return scaled(stated, heading, spec.in() != null);
        }
        return header == null ? PLAIN : ofHeader(header, heading, typical, spec);
    }

    /** A currency's direction by the source's 'per' or 'in'. */
    static @Nullable Quote stated(String currency, SourceSpec spec) {
        return spec.per() != null
                ? new Quote(currency, spec.per())
                : spec.in() != null ? new Quote(spec.in(), currency) : null;
    }

    private static double amount(@Nullable String written) {
        return written == null ? 1 : Double.parseDouble(written.replace(",", ""));
    }

    /** A new code for one currency of the pair is fine, as for a redenomination. */
    private static void checkAgainst(Heading.@Nullable Rate header, Quote stated, Heading heading, Location where) {
        if (header != null
                && header.certainty() == Heading.Certainty.CERTAIN
                && !header.quote().units().equals(stated.units())
                && !header.quote().per().equals(stated.per())
                && !stated.units().equals(stated.per())) {
            throw new Refusal(
                    where,
                    "the study reads " + Words.quote(heading.name()) + " as " + stated + ", but the file's header says "
                            + header.quote() + ". Remove 'per' or 'in', or mend 'columns'.");
        }
    }

    /** What the header leaves open is settled by the level, then by custom and the study together, or not at all. */
    private static Direction ofHeader(Heading.Rate header, Heading heading, Traits.Glimpse typical, SourceSpec spec) {
        Quote quote = header.quote();
        Optional<Quote> settled = header.certainty() == Heading.Certainty.CERTAIN
                ? Optional.of(quote)
                : byLevel(quote, typical.value() / Math.max(1, heading.amount().units()), typical.day());
        if (settled.isPresent()) {
            return scaled(settled.get(), heading, true);
        }
        String base = Currencies.code(spec.base().orElse(""));
        Quote stated = quote.involves(base) ? stated(quote.against(base), spec) : null;
        boolean customary = header.certainty() == Heading.Certainty.CUSTOMARY;
        if (customary ? stated == null || stated.equals(quote) : stated != null) {
            return scaled(requireNonNullElse(stated, quote), heading, true);
        }
        return new Direction(
                quote,
                1,
                Words.quote(heading.name()) + " may be read either way"
                        + (customary ? ": markets mean " + quote + " by it, and the study says " + stated : "") + ". "
                        + SuggestedKeys.both(heading.name(), quote.units(), quote.per(), typical.value()));
    }

    /** The one reading under which the value is a level that the rate has had. */
    private static Optional<Quote> byLevel(Quote quote, double value, int day) {
        List<Quote> possible = Stream.of(quote, quote.inverse())
                .filter(reading -> !reading.rulesOut(value, day))
                .toList();
        return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
    }

    /**
     * Applies a power of ten whose meaning no known publisher settles. SDMX means the values to be multiplied by it, while central
     * banks that list the prices of currencies mean the units priced. The level decides, or else the direction does.
     */
    Direction withMultiplier(double multiplier, Traits.Glimpse typical, SourceSpec spec) {
        Quote rate = quote;
        if (rate == null || multiplier == 1 || factor != 1) {
            return this;
        }
        double likely =
                spec.in() == null && List.of("USD", "EUR", Currencies.SDR).contains(rate.per())
                        ? multiplier
                        : 1 / multiplier;
        return new Direction(
                rate,
                DoubleStream.of(likely, 1 / likely)
                        .filter(scale -> !rate.rulesOut(scale * typical.value(), typical.day()))
                        .findFirst()
                        .orElse(likely),
                fault,
                doubt);
    }

    /** Applies the file's amount. One that names no currency counts what is priced, which 'per' does not tell. */
    static Direction scaled(Quote quote, Heading heading, boolean isPrice) {
        Heading.Amount amount = heading.amount();
        if (amount.units() == 0 || quote.units().equals(quote.per())) {
            return new Direction(quote, 1, "");
        }
        if (amount.currency().isEmpty()
                ? isPrice || amount.units() == 1
                : !amount.currency().equals(quote.units())) {
            return new Direction(quote, 1 / amount.units(), "");
        }
        String units = Words.number(amount.units());
        return new Direction(
                quote,
                1,
                "the file says that " + Words.quote(heading.name()) + " is the price of " + units + " "
                        + (amount.currency().isEmpty() ? "units" : amount.currency()) + ", but the study reads it as "
                        + quote + ". If the file has prices in " + quote.per() + ", write 'in: " + quote.per()
                        + "'. Otherwise state its units, as in 'columns: {" + SuggestedKeys.key(heading.name()) + ": "
                        + quote.units() + " per " + units + " " + quote.per() + "}'.");
    }
}
