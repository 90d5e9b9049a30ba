package dev.defacto.data.read;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of exchange rate report that the IMF publishes, told apart by their titles. */
enum ImfReport {
    REPRESENTATIVE("representative (exchange )?rates for"),
    SDRS_PER_UNIT("sdrs per currency unit"),
    UNITS_PER_SDR("currency units per sdr");

    /** Representative rates given as dollars per unit. The monthly report marks them (1); the query tool does not. */
    private static final Set<String> PRICED_IN_DOLLARS = Set.of("AUD", "BWP", "EUR", "GBP", "NZD");

    /** Their direction is not confirmed for all years, so the study must state it. */
    private static final Set<String> UNSETTLED = Set.of("CYP", "IEP", "LYD", "MTL");

    private static final Pattern NAME = Pattern.compile("(?s)(.*?)\\s*(?:\\(([A-Z]{3})\\))?\\s*(?:\\((\\d)\\))?");

    private final Pattern title;

    ImfReport(String title) {
        this.title = Pattern.compile("(?i)" + title);
    }

    static Optional<ImfReport> of(List<List<String>> rows) {
        return rows.stream()
                .limit(10)
                .flatMap(List::stream)
                .flatMap(cell -> Arrays.stream(values())
                        .filter(report -> report.title.matcher(cell).lookingAt()))
                .findFirst();
    }

    /** Reads "Chinese yuan (CNY)" or "Euro(1)". */
    Heading heading(String name) {
        Matcher parts = NAME.matcher(name);
        Optional<String> code = parts.matches()
                ? Optional.ofNullable(parts.group(2)).or(() -> Currencies.codeOfName(parts.group(1)))
                : Optional.empty();
        return code.flatMap(currency -> quote(currency, parts.group(3), parts.group(2) != null))
                .map(quote -> Heading.rate(name, quote, "IMF"))
                .orElseGet(() -> Heading.plain(name));
    }

    private Optional<Quote> quote(String currency, @Nullable String footnote, boolean fromQueryTool) {
        if (this != REPRESENTATIVE) {
            Quote perSdr = new Quote(currency, Currencies.SDR);
            return Optional.of(this == UNITS_PER_SDR ? perSdr : perSdr.inverse());
        }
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
