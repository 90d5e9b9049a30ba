package dev.defacto.data.read.provider;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.data.Quote;
import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** "Domestic currency per US dollar" by country, as the IMF's portal, its IFS and the World Bank give it. */
final class NationalCurrency implements Provider {
    private static final String OWN = "(?:(?:domestic|national|local) currency(?: units?)?|LCU)";
    private static final Pattern OWN_PER = Pattern.compile("(?i)" + OWN + " per (.+)");
    private static final Pattern PER_OWN = Pattern.compile("(?i)(.+) per " + OWN);
    private static final Pattern CODE = Pattern.compile("(?<![A-Z])(?:XDC_([A-Z]{3})|([A-Z]{3})_XDC)(?![A-Z])");
    private static final Pattern WORLD_BANK_CODE = Pattern.compile("PA\\.NUS\\.FCRF|DPANUSSPB|DPANUSLCU");
    private static final Pattern NO_MARKET_RATE = Pattern.compile(
            "(?i)(?<![a-z])(ppp|purchasing|real|index|conversion factor|forward|percent|status)(?![a-z])");
    private static final List<String> COUNTRY_FIELDS = Vocabulary.list("country of a series");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        List<String> own = Stream.concat(
                        label.lines().stream(), Stream.of(label.fields().getOrDefault("caption", "")))
                .toList();
        boolean namesItsIndicator =
                label.fields().keySet().stream().anyMatch(key -> key.matches("(indicator|series).*"));
        return heading(label, own, context)
                .or(() -> namesItsIndicator ? Optional.empty() : heading(label, context.titles(), context));
    }

    private static Optional<Heading> heading(SeriesLabel label, List<String> texts, FileContext context) {
        Optional<Quote> quote =
                texts.stream().flatMap(text -> quote(text).stream()).findFirst();
        if (quote.isEmpty()) {
            return Optional.empty();
        }
        String provider = texts.stream()
                        .anyMatch(text -> text.contains("LCU")
                                || WORLD_BANK_CODE.matcher(text).matches())
                ? "World Bank"
                : "IMF";
        boolean perUnit = quote.get().per().equals("XDC");
        return Optional.of(nationOf(label)
                .or(() -> texts.equals(context.titles())
                        ? Optional.empty()
                        : context.titles().stream()
                                .flatMap(title -> Nations.named(title).stream())
                                .findFirst())
                .filter(nation -> !isNoMarketRate(texts) && !isNoMarketRate(label.lines()))
                .map(nation -> Heading.national(
                                label.name(),
                                new Heading.National(
                                        nation,
                                        quote.get().against("XDC"),
                                        perUnit,
                                        texts.stream()
                                                .anyMatch(
                                                        text -> text.equals("DPANUSSPB") || text.contains("new LCU"))),
                                provider)
                        .per(1 / label.multiplier())
                        .ranked(perUnit ? 1 : 0))
                .orElseGet(() -> isNoMarketRate(texts) || isNoMarketRate(label.lines())
                        ? Heading.plain(label.name(), provider)
                        : Heading.unknown(label.name(), provider)));
    }

    /** XDC is SDMX's code for a country's own money. */
    private static Optional<Quote> quote(String text) {
        if (text.length() > 200) {
            return Optional.empty();
        }
        Matcher code = CODE.matcher(text);
        if (code.find() && Currencies.isListed(requireNonNullElse(code.group(1), code.group(2)))) {
            return Optional.of(
                    code.group(1) != null ? new Quote("XDC", code.group(1)) : new Quote(code.group(2), "XDC"));
        }
        Matcher ownPer = OWN_PER.matcher(text);
        Matcher perOwn = PER_OWN.matcher(text);
        return WORLD_BANK_CODE.matcher(text).matches()
                ? Optional.of(new Quote("XDC", "USD"))
                : ownPer.find()
                        ? CurrencyNames.atStart(ownPer.group(1)).map(other -> new Quote("XDC", other))
                        : perOwn.lookingAt()
                                ? CurrencyNames.atEnd(perOwn.group(1)).map(other -> new Quote(other, "XDC"))
                                : Optional.empty();
    }

    static boolean isNoMarketRate(List<String> texts) {
        return texts.stream().anyMatch(text -> NO_MARKET_RATE.matcher(text).find() && !text.equals("Brazilian real"));
    }

    /** The country in a series' dimensions or name. A code may stand before its label, or start the series' code. */
    static Optional<Nation> nationOf(SeriesLabel label) {
        return Stream.concat(
                        COUNTRY_FIELDS.stream()
                                .map(label.fields()::get)
                                .filter(Objects::nonNull)
                                .flatMap(cell -> Stream.of(
                                        Nations.find(cell),
                                        Nations.withCode(PeriodText.code(cell)),
                                        Nations.named(cell.substring(cell.indexOf(':') + 1)))),
                        Stream.concat(
                                Stream.of(
                                        Nations.find(label.name()),
                                        // The World Bank's codes of two letters also stand for groups: its XM is the
                                        // low-income countries.
                                        Nations.withCode(label.code("countryid"))
                                                .filter(nation ->
                                                        label.code("countryid").length() == 3),
                                        Nations.withCode(
                                                label.code("seriescode").replaceFirst("\\..*", ""))),
                                label.lines().stream().map(Nations::named)))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
