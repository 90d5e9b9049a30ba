package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The PACIFIC Exchange Rate Service. Unlike markets, it means dollars per franc by USD/CHF. */
final class Pacific implements Provider {
    private static final Pattern PAIR = Pattern.compile("(?i)([A-Z]{3})/([A-Z]{3})");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        Matcher pair = PAIR.matcher(label.name());
        return pair.matches()
                        && Currencies.isListed(pair.group(2))
                        && context.titles().stream()
                                .anyMatch(title -> title.startsWith("PACIFIC Exchange Rate Service"))
                ? Optional.of(Heading.rate(label.name(), new Quote(pair.group(1), pair.group(2)), "PACIFIC"))
                : Optional.empty();
    }
}
