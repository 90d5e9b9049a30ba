package dev.defacto.data.read.provider;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.read.cells.Row;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Titles that spell a rate out: "JPY per USD", "S$ per 100 units of Japanese yen", "A$1=USD", "Sterling into US$". */
final class SpelledRates implements Provider {
    private static final String AMOUNT = "(1(?:[,. ]?0)*|one)";
    private static final Pattern PER =
            Pattern.compile("(?i)(.+?)[ _](?:per|for|to(?= one\\b))[ _](?:" + AMOUNT + "[ _]?)?(?:units? of )?(.+)");
    private static final Pattern EQUALS =
            Pattern.compile("(?i)(?:.*[,:;(/] *)?(?:" + AMOUNT + " ?)?(\\D+?) ?" + AMOUNT + "? ?= ?(?:[.…x?]+ )?(.+)");
    /** The stroke in "US dollar / 1 EUR". */
    private static final Pattern PER_AMOUNT = Pattern.compile("(?<=[a-z]) ?/ ?(?=10* )");

    private static final Pattern TOWARDS = Pattern.compile("(?i)(.+?) (?:to|into) (.+)");
    private static final Pattern OWN_CODES = Pattern.compile("(?i)([A-Z]{3})[ _]per[ _]([A-Z]{3})");
    private static final int LONGEST = 200;

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        Matcher codes = OWN_CODES.matcher(label.name());
        if (codes.matches() && Currencies.isListed(codes.group(2))) {
            return Optional.of(Heading.rate(label.name(), new Quote(codes.group(1), codes.group(2)), "")
                    .per(label.amount()));
        }
        // A currency's code with a title above it is left to the study's direction, and to its level.
        if (Currencies.isCode(label.name()) && context.statedBase().isPresent()) {
            return Optional.empty();
        }
        List<String> texts = PriceFields.isField(label.name())
                        && Row.filled(context.header()).count() == 2
                ? Stream.concat(label.lines().stream(), context.titles().stream())
                        .toList()
                : label.lines();
        return NationalCurrency.isNoMarketRate(texts.stream()
                        .map(text -> text.replaceAll("(?i)brazilian reals?", ""))
                        .toList())
                ? Optional.empty()
                : texts.stream()
                        .filter(text -> text.length() <= LONGEST)
                        .flatMap(text -> phrase(label, text).stream())
                        .findFirst()
                        .map(heading -> PriceFields.ofField(heading.ranked(1), label));
    }

    private static Optional<Heading> phrase(SeriesLabel label, String text) {
        Matcher per = PER.matcher(text.contains("/") ? PER_AMOUNT.matcher(text).replaceFirst(" per ") : text);
        if (per.matches()) {
            return quote(CurrencyNames.atEnd(per.group(1)), CurrencyNames.atStart(per.group(3)))
                    .map(quote -> Heading.rate(label.name(), quote, "").per(amount(per.group(2), label)));
        }
        Matcher equals = EQUALS.matcher(text);
        if (text.contains("=") && equals.matches() && (equals.group(1) != null || equals.group(3) != null)) {
            return quote(CurrencyNames.atStart(equals.group(4)), CurrencyNames.atEnd(equals.group(2)))
                    .map(quote -> Heading.rate(label.name(), quote, "")
                            .per(amount(requireNonNullElse(equals.group(1), equals.group(3)), label)));
        }
        // Banks mean yen per dollar by "yen to dollar", and converters mean the reverse.
        Matcher towards = TOWARDS.matcher(text);
        return !towards.matches()
                ? Optional.empty()
                : quote(CurrencyNames.atEnd(towards.group(1)), CurrencyNames.atStart(towards.group(2)))
                        .map(quote -> Heading.doubtful(label.name(), quote, Heading.Certainty.OPEN, label.amount()));
    }

    private static Optional<Quote> quote(Optional<String> units, Optional<String> per) {
        return units.flatMap(one -> per.filter(other -> !other.equals(one)).map(other -> new Quote(one, other)));
    }

    private static double amount(@Nullable String written, SeriesLabel label) {
        return written == null
                ? label.amount()
                : written.equalsIgnoreCase("one") ? 1 : Double.parseDouble(written.replaceAll("\\D", ""));
    }
}
