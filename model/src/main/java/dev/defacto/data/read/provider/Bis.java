package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The BIS's rates per US dollar, flat or wide. It restates each euro member's earlier rates in euros. */
final class Bis implements Provider {
    private static final String NAME = "BIS";
    private static final Pattern KEY = Pattern.compile("[ADHMQ]:([A-Z0-9]{2}):([A-Z]{3}):[AE]");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        Optional<Matcher> key = label.lines().stream()
                .map(KEY::matcher)
                .filter(Matcher::matches)
                .findFirst();
        if (key.isPresent()) {
            return Optional.of(heading(
                    label.column() > 0 ? label.name() : key.get().group(),
                    key.get().group(1),
                    key.get().group(2)));
        }
        String area = label.code("refarea", "referencearea");
        return area.isEmpty()
                        || label.code("currency").isEmpty()
                        || label.code("collection").isEmpty()
                ? Optional.empty()
                : Optional.of(heading(label.name(), area, label.code("currency")));
    }

    private static Heading heading(String name, String area, String currency) {
        return Nations.withCode(area)
                .filter(nation -> nation.currency().equals(currency))
                .map(nation -> Heading.national(name, new Heading.National(nation, "USD", false, true), NAME))
                .orElseGet(() -> Currencies.isCode(currency) && !currency.equals("EUR")
                        ? Heading.rate(name, new Quote(currency, "USD"), NAME)
                        : Heading.plain(name, NAME));
    }
}
