package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Series codes of the Federal Reserve's H.10 release, and of FRED's copies of it. */
final class FederalReserve implements Provider {
    /** The Fed's own country codes, which are not ISO's: CH is China and SZ Switzerland. */
    private static final Map<String, String> CURRENCIES = Vocabulary.map("federal reserve");

    /** DEXMXUS is pesos per dollar, DEXUSUK dollars per pound; EX is monthly and AEX annual. A suffix marks a transform. */
    private static final Pattern FRED = Pattern.compile("(?i)[DA]?EX([A-Z]{2})([A-Z]{2})(?:_\\d{8})?");

    private static final Set<String> PRICED_IN_DOLLARS = Set.of("AUD", "EUR", "GBP", "NZD", "IEP", "XEU");

    private static final Pattern H10 = Pattern.compile("(?i)(?:H10/H10/)?RXI(\\$US)?_N\\.[A-Z]+\\.([A-Z]{2,3})");
    private static final Pattern H10_UNIT = Pattern.compile("(?i)Currency:_Per_([A-Z]{3})");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        return fred(label.name())
                .or(() -> h10(label).map(heading -> isReciprocal(heading) ? heading.ranked(1) : heading));
    }

    private static Optional<Heading> fred(String name) {
        Matcher code = FRED.matcher(name);
        return !code.matches()
                ? Optional.empty()
                : currency(code.group(1))
                        .flatMap(units ->
                                currency(code.group(2)).map(per -> Heading.rate(name, new Quote(units, per), "FRED")));
    }

    /** The release's "Multiplier" row is ignored: it describes the Fed's storage, not the printed values. */
    private static Optional<Heading> h10(SeriesLabel label) {
        String name = label.name();
        String provider = "Federal Reserve H.10";
        Matcher unit = H10_UNIT.matcher(label.fields().getOrDefault("unit", ""));
        String currency = label.code("currency");
        if (unit.matches() && Currencies.isCode(currency) && !currency.equalsIgnoreCase(unit.group(1))) {
            return Optional.of(Heading.rate(name, new Quote(currency, unit.group(1)), provider));
        }
        Matcher code = H10.matcher(name);
        return !code.matches()
                ? Optional.empty()
                : currency(code.group(2))
                        .map(other -> Heading.rate(
                                name,
                                code.group(1) == null ? new Quote(other, "USD") : new Quote("USD", other),
                                provider));
    }

    /** The whole release has some rates both ways. The one that markets quote is the original. */
    private static boolean isReciprocal(Heading heading) {
        return heading.meaning() instanceof Heading.Rate rate
                && PRICED_IN_DOLLARS.contains(rate.quote().against("USD"))
                        != rate.quote().units().equals("USD");
    }

    private static Optional<String> currency(String code) {
        return Optional.ofNullable(CURRENCIES.get(code.toUpperCase(Locale.ROOT)))
                .or(() -> Optional.of(code).filter(Currencies::isListed));
    }
}
