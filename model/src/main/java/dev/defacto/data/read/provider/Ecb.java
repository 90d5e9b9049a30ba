package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The European Central Bank: its XML, its CSV of reference rates, its portal's CSV and SDMX-CSV. */
final class Ecb implements Provider {
    private static final String NAME = "ECB";
    private static final Pattern KEY = Pattern.compile("(?i)\\bEXR\\.[A-Z]\\.([A-Z]{3})\\.([A-Z]{3})\\.SP00\\.[AE]\\b");
    private static final List<String> ORDER = Vocabulary.list("ecb");
    private static final int FULL_LIST = 25;

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        String currency = label.code("currency");
        String denominator = label.code("currencydenom");
        if (!currency.isEmpty() && !denominator.isEmpty()) {
            boolean spot = Set.of("", "SP00").contains(label.code("exrtype"))
                    && Currencies.isCode(currency)
                    && Currencies.isCode(denominator);
            return Optional.of(
                    spot
                            ? Heading.rate(label.name(), new Quote(currency, denominator), NAME)
                            : Heading.plain(label.name(), NAME));
        }
        if (Currencies.isCode(label.name()) && isReferenceRates(context)) {
            return Optional.of(Heading.rate(label.name(), new Quote(label.name(), "EUR"), NAME));
        }
        return label.find(KEY).map(key -> Heading.rate(key.group(), new Quote(key.group(1), key.group(2)), NAME));
    }

    /** The CSV does not name its base: it is known by its own order of currencies and its trailing comma. */
    private static boolean isReferenceRates(FileContext context) {
        List<String> header = context.header();
        List<Integer> places = header.stream()
                .skip(1)
                .filter(name -> !name.isEmpty())
                .limit(ORDER.size() + 1L)
                .map(name -> ORDER.indexOf(Currencies.code(name)))
                .toList();
        if (places.size() < 2
                || places.get(0) != 0
                || IntStream.range(1, places.size()).anyMatch(i -> places.get(i) <= places.get(i - 1))) {
            return false;
        }
        boolean signed =
                (header.get(0).equals("Date") && header.get(header.size() - 1).isEmpty())
                        || context.file().file().contains("eurofxref");
        // A stated direction overrules a mere likeness, but is checked against the ECB's own file.
        return context.statedBase()
                .map(base -> signed && base.equals("EUR"))
                .orElse(signed || places.size() >= FULL_LIST);
    }
}
