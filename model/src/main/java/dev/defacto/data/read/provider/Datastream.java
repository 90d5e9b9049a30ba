package dev.defacto.data.read.provider;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Datastream's names, such as "JAPANESE YEN TO US $ (WMR) - EXCHANGE RATE", which is yen per dollar. */
final class Datastream implements Provider {
    private static final String NAME = "Datastream";
    private static final Pattern TITLE = Pattern.compile(
            "(.{2,40}?)[ .]TO (?:(10+) )?(.{1,40}?) *(?:\\([A-Z&/ ]{0,8}\\)?(?: *- *(.*))?| - ([A-Z ]*))");

    /** Long names are cut, within the brackets or within the kind of price. */
    private static final List<String> SPOT =
            List.of("EXCHANGE RATE", "BID SPOT", "OFFER SPOT", "ASK SPOT", "MID SPOT", "MIDDLE RATE", "SPOT RATE");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        return label.lines().stream()
                .map(TITLE::matcher)
                .filter(Matcher::matches)
                .filter(title -> SPOT.stream()
                        .anyMatch(kind -> kind.startsWith(
                                requireNonNullElse(title.group(4), requireNonNullElse(title.group(5), "")))))
                .findFirst()
                .map(title -> CurrencyNames.find(title.group(1))
                        .flatMap(units -> CurrencyNames.find(title.group(3)).map(per -> new Quote(units, per)))
                        .map(quote -> PriceFields.ofField(
                                Heading.rate(title.group(), quote, NAME)
                                        .per(title.group(2) == null ? 1 : Double.parseDouble(title.group(2))),
                                label))
                        .orElseGet(() -> Heading.unknown(label.name(), NAME)));
    }
}
