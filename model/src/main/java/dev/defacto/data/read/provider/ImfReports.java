package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The IMF's monthly, five-day and queried reports of daily rates, told apart by their titles. */
final class ImfReports implements Provider {
    private static final String NAME = "IMF";
    private static final Pattern TITLE = Pattern.compile(
            "(?i)(representative (?:exchange )?rates for)|(sdrs per currency unit)(?! and)|(currency units per sdr)");

    /** Representative rates given as dollars per unit. The monthly report marks them (1); the query tool does not. */
    private static final Set<String> PRICED_IN_DOLLARS = Set.of("AUD", "BWP", "EUR", "GBP", "NZD");

    /** Their direction is not confirmed for all years, so the study must state it. */
    private static final Set<String> UNSETTLED = Set.of("CYP", "IEP", "LYD", "MTL");

    private static final Pattern CURRENCY = Pattern.compile("(?s)(.*?)\\s*(?:\\(([A-Z]{3})\\))?\\s*(?:\\((\\d)\\))?");

    /** The five-day report has a block in each direction, under a caption of its own. */
    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        return Stream.concat(Stream.of(label.fields().getOrDefault("caption", "")), context.titles().stream())
                .map(TITLE::matcher)
                .filter(Matcher::lookingAt)
                .findFirst()
                .map(title -> heading(label.name(), title));
    }

    /** Reads "Chinese yuan (CNY)" or "Euro(1)". */
    private static Heading heading(String name, Matcher title) {
        Matcher parts = CURRENCY.matcher(name);
        String currency = parts.matches()
                ? Optional.ofNullable(parts.group(2))
                        .or(() -> CurrencyNames.find(parts.group(1)))
                        .orElse(null)
                : null;
        if (currency == null) {
            return Heading.unknown(name, NAME);
        }
        Quote perSdr = new Quote(currency, Currencies.SDR);
        if (title.group(1) == null) {
            // SDRs per unit have fewer significant digits.
            return title.group(3) != null
                    ? Heading.rate(name, perSdr, NAME)
                    : Heading.rate(name, perSdr.inverse(), NAME).ranked(1);
        }
        return representative(currency, parts.group(3), parts.group(2) != null)
                .map(quote -> Heading.rate(name, quote, NAME))
                .orElseGet(() -> Heading.unknown(name, NAME));
    }

    private static Optional<Quote> representative(String currency, @Nullable String footnote, boolean fromQueryTool) {
        Quote perDollar = new Quote(currency, "USD");
        if (footnote != null) {
            return footnote.equals("1")
                    ? Optional.of(perDollar.inverse())
                    : footnote.equals("2") ? Optional.of(new Quote(currency, Currencies.SDR)) : Optional.empty();
        }
        if (fromQueryTool && UNSETTLED.contains(currency)) {
            return Optional.empty();
        }
        return Optional.of(fromQueryTool && PRICED_IN_DOLLARS.contains(currency) ? perDollar.inverse() : perDollar);
    }
}
