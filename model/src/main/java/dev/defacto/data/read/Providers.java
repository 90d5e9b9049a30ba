package dev.defacto.data.read;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.spec.Location;
import dev.defacto.spec.SourceSpec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the currency and quote direction of a wide table's columns from a known provider's header. */
final class Providers {
    private static final Pattern BANK_OF_CANADA = Pattern.compile("(?i)FX[MA]?([A-Z]{3})(CAD)|FX[MA]?(CAD)([A-Z]{3})");
    private static final Pattern ECB_KEY =
            Pattern.compile("(?i)\\bEXR\\.[A-Z]\\.([A-Z]{3})\\.([A-Z]{3})\\.SP00\\.[AE]\\b");
    private static final Pattern BUNDESBANK_KEY =
            Pattern.compile("(?i)BBEX3\\.[A-Z]\\.([A-Z]{3})\\.([A-Z]{3})\\.[A-Z0-9.]+");

    /** "1 EUR = ... USD" in German files, "EUR 1 = USD ..." in English ones. */
    private static final Pattern BUNDESBANK_TITLE =
            Pattern.compile("(?:(1[0. ,]*) ([A-Z]{3})|([A-Z]{3}) (1[0. ,]*)) = (?:\\.\\.\\. |… )?([A-Z]{3})\\b");

    private static final Pattern SLASHED = Pattern.compile("(?i)([A-Z]{3})/([A-Z]{3})");
    private static final Pattern SPELLED_OUT = Pattern.compile("(?i)([A-Z]{3})[ _]per[ _]([A-Z]{3})");
    private static final List<String> ECB_ORDER = List.of(
            ("USD JPY BGN CYP CZK DKK EEK GBP HUF LTL LVL MTL PLN ROL RON SEK SIT SKK CHF ISK NOK HRK RUB TRL TRY "
                            + "AUD BRL CAD CNY HKD IDR ILS INR KRW MXN MYR NZD PHP SGD THB ZAR")
                    .split(" ", -1));
    private static final int ECB_FULL_LIST = 25;

    private final DatedTable table;
    private final Optional<ImfReport> imf;
    private final boolean pacific;
    private final boolean ecb;

    Providers(DatedTable table, Observations observations) {
        this.table = table;
        imf = ImfReport.of(table.preamble());
        pacific = table.preamble().stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell.startsWith("PACIFIC Exchange Rate Service"));
        ecb = isEcbCsv(observations.file, observations.spec);
    }

    Heading heading(int column) {
        String name = table.names().get(column);
        if (ecb) {
            return Heading.rate(name, new Quote(name, "EUR"), "ECB");
        }
        List<String> header =
                table.preamble().stream().map(cells -> Row.cell(cells, column)).toList();
        return imf.map(report -> report.heading(name))
                .or(() -> FederalReserve.fred(name))
                .or(() -> FederalReserve.h10(name, label -> labelled(label, column)))
                .or(() -> bankOfCanada(name))
                .or(() -> bundesbank(header))
                .or(() -> header.stream()
                        .map(ECB_KEY::matcher)
                        .filter(Matcher::find)
                        .findFirst()
                        .map(key -> Heading.rate(key.group(), new Quote(key.group(1), key.group(2)), "ECB")))
                .or(() ->
                        pair(SLASHED, name).filter(quote -> pacific).map(quote -> Heading.rate(name, quote, "PACIFIC")))
                .or(() -> spelledOut(name).map(quote -> new Heading(name, quote, null, 1)))
                .orElseGet(() -> Heading.plain(name));
    }

    /** The ECB's CSV does not name its base: it is known by its own order of currencies and its trailing comma. */
    private boolean isEcbCsv(Location file, SourceSpec spec) {
        List<Integer> places = table.otherColumns().stream()
                .map(c -> ECB_ORDER.indexOf(Currencies.code(table.names().get(c))))
                .toList();
        boolean inOrder = places.size() > 1
                && places.get(0) == 0
                && IntStream.range(1, places.size()).allMatch(i -> places.get(i) > places.get(i - 1));
        boolean trailingComma = table.names().get(0).equals("Date")
                && table.names().get(table.names().size() - 1).isEmpty();
        boolean signed = trailingComma || file.file().contains("eurofxref");
        String base = spec.per() != null ? spec.per() : spec.in();
        // A stated direction overrules a mere likeness, but is checked against the ECB's own file.
        return inOrder
                && (base == null ? signed || places.size() >= ECB_FULL_LIST : signed && base.equalsIgnoreCase("EUR"));
    }

    private String labelled(String label, int column) {
        return table.preamble().stream()
                .filter(cells -> cells.get(0).equalsIgnoreCase(label))
                .map(cells -> Row.cell(cells, column))
                .findFirst()
                .orElse("");
    }

    /** "JPY per USD", in a header or as a column's new name. */
    static Optional<Quote> spelledOut(String name) {
        return pair(SPELLED_OUT, name);
    }

    private static Optional<Quote> pair(Pattern pattern, String name) {
        Matcher codes = pattern.matcher(name);
        return codes.matches() && Currencies.isListed(codes.group(2))
                ? Optional.of(new Quote(codes.group(1), codes.group(2)))
                : Optional.empty();
    }

    /** FXUSDCAD is the price of a US dollar in Canadian dollars. */
    private static Optional<Heading> bankOfCanada(String name) {
        int end = name.length();
        return BANK_OF_CANADA.matcher(name).matches()
                ? Optional.of(Heading.rate(
                        name, new Quote(name.substring(end - 3), name.substring(end - 6, end - 3)), "Bank of Canada"))
                : Optional.empty();
    }

    /** The title gives the direction; the key does not, for the mark's rates such as 100 JPY = … DEM. */
    private static Optional<Heading> bundesbank(List<String> header) {
        Optional<String> key = header.stream()
                .filter(cell -> cell.toUpperCase(Locale.ROOT).startsWith("BBEX3."))
                .findFirst();
        if (key.isEmpty()) {
            return Optional.empty();
        }
        String name = key.get();
        Matcher codes = BUNDESBANK_KEY.matcher(name);
        if (!codes.matches()) {
            return Optional.of(Heading.plain(name));
        }
        Optional<Matcher> title = header.stream()
                .map(BUNDESBANK_TITLE::matcher)
                .filter(Matcher::find)
                .findFirst();
        if (title.isEmpty()) {
            return Optional.of(
                    codes.group(2).equalsIgnoreCase("EUR")
                            ? Heading.rate(name, new Quote(codes.group(1), "EUR"), "Bundesbank")
                            : Heading.plain(name));
        }
        Matcher parts = title.get();
        boolean german = parts.group(1) != null;
        double amount = Double.parseDouble(parts.group(german ? 1 : 4).replaceAll("\\D", ""));
        return Optional.of(
                new Heading(name, new Quote(parts.group(5), parts.group(german ? 2 : 3)), "Bundesbank", 1 / amount));
    }
}
