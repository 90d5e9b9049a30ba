package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tickers of Yahoo (EURUSD=X), Bloomberg (USDTHB Curncy) and Refinitiv (JPY=), in a header or as the file's name. */
final class Tickers implements Provider {
    private static final Pattern TICKER = Pattern.compile(
            "(?<![A-Za-z0-9])([A-Z]{3})([A-Z]{3})?(=X|=R?(?![A-Za-z0-9.])|(?: [A-Z0-9]{3,4})? (?i:Curncy))");

    /** Bloomberg and Refinitiv quote these alone in dollars, and all others per dollar. Yahoo quotes all per dollar. */
    private static final Set<String> PRICED_IN_DOLLARS =
            Set.of("EUR", "GBP", "AUD", "NZD", "BWP", "FJD", "PGK", "SBD", "TOP", "WST", "IEP", "XEU", "XDR", "XAU");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        for (String line : label.lines()) {
            Matcher ticker = TICKER.matcher(line);
            if (ticker.find() && isKnown(ticker) && !line.matches(".*(\\d[WMY]|\\+\\d).* Curncy.*")) {
                return Optional.of(heading(
                        label.lines().size() > 1 && !label.name().contains(ticker.group())
                                ? ticker.group() + " " + label.name()
                                : label.name(),
                        ticker,
                        label));
            }
        }
        Matcher named = TICKER.matcher(CodePairs.fileName(context));
        return named.find() && isKnown(named) && PriceFields.isField(label.name())
                ? Optional.of(heading(label.name(), named, label))
                : Optional.empty();
    }

    private static boolean isKnown(Matcher ticker) {
        return Currencies.isListed(ticker.group(1))
                && (ticker.group(2) == null || Currencies.isListed(ticker.group(2)));
    }

    private static Heading heading(String name, Matcher ticker, SeriesLabel label) {
        boolean yahoo = ticker.group(3).equals("=X");
        String provider = yahoo ? "Yahoo" : ticker.group(3).startsWith("=") ? "Refinitiv" : "Bloomberg";
        String first = ticker.group(1);
        Quote quote = ticker.group(2) != null
                ? new Quote(ticker.group(2), first)
                : !yahoo && PRICED_IN_DOLLARS.contains(first) ? new Quote("USD", first) : new Quote(first, "USD");
        return PriceFields.ofField(Heading.rate(name, quote, provider), label);
    }
}
