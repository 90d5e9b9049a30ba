package dev.defacto.data.read.provider;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A pair of codes, in a header or as the name of a file of prices. Markets mean forints per dollar by USD/HUF; others mean the reverse. */
final class CodePairs implements Provider {
    private static final Pattern PAIR = Pattern.compile(
            "(?i)(?:^|[ _(^])(10+ ?|^1 ?)?([A-Z]{3}) ?[-/_.:]? ?(10+ ?|(?<=/ ?)1 ?)?([A-Z]{3})(?![A-Z0-9])(?! ?\\d+[WMY]\\b)");

    /** Markets put these first, in this order, and the yen last. */
    private static final List<String> PRECEDENCE = List.of("XAU", "EUR", "GBP", "AUD", "NZD", "USD", "CAD", "CHF");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        Stream<String> texts = PriceFields.isField(label.name())
                ? Stream.of(label.lines(), context.titles(), List.of(fileName(context)))
                        .flatMap(List::stream)
                : label.lines().stream().limit(1);
        return texts.flatMap(text -> PAIR.matcher(text).results())
                .filter(pair -> Currencies.isListed(pair.group(2))
                        && Currencies.isListed(pair.group(4))
                        && !pair.group(2).equalsIgnoreCase(pair.group(4)))
                .findFirst()
                .map(pair -> PriceFields.ofField(heading(label, pair), label));
    }

    private static Heading heading(SeriesLabel label, MatchResult pair) {
        Quote market = new Quote(pair.group(4), pair.group(2));
        if (pair.group(1) != null || pair.group(3) != null) {
            // Only what is priced comes in hundreds: 100JPY/CNY and CNY/100JPY are the same.
            return Heading.rate(label.name(), pair.group(1) != null ? market : market.inverse(), "")
                    .per(Double.parseDouble(
                            requireNonNullElse(pair.group(1), pair.group(3)).strip()))
                    .ranked(1);
        }
        Heading.Certainty certainty =
                place(market.per()) < place(market.units()) ? Heading.Certainty.CUSTOMARY : Heading.Certainty.OPEN;
        return Heading.doubtful(label.name(), market, certainty, label.amount()).ranked(1);
    }

    private static int place(String currency) {
        return PRECEDENCE.contains(currency)
                ? PRECEDENCE.indexOf(currency)
                : PRECEDENCE.size() + (currency.equals("JPY") ? 1 : 0);
    }

    static String fileName(FileContext context) {
        return context.file().file().replaceFirst(".*[/\\\\!]", "").replaceFirst("\\.\\w+$", "");
    }
}
