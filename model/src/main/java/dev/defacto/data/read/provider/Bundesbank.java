package dev.defacto.data.read.provider;

import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Bundesbank's CSV and SDMX-CSV. The title gives the direction; the key does not, for rates such as 100 JPY = … DEM. */
final class Bundesbank implements Provider {
    private static final String NAME = "Bundesbank";
    private static final Pattern KEY = Pattern.compile("(?i)BBEX3\\.[A-Z]\\.([A-Z]{3})\\.([A-Z]{3})\\.[A-Z0-9.]+");

    /** "1 EUR = ... USD" in German files, "EUR 1 = USD ..." in English ones. */
    private static final Pattern TITLE =
            Pattern.compile("(?:(1[0. ,]*) ([A-Z]{3})|([A-Z]{3}) (1[0. ,]*)) = (?:\\.\\.\\. |… )?([A-Z]{3})\\b");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        return label.lines().stream()
                .filter(line -> line.regionMatches(true, 0, "BBEX3.", 0, 6))
                .findFirst()
                .or(() -> Optional.of("BBEX3." + label.name())
                        .filter(key -> !label.code("bbkstdcurrency").isEmpty()))
                .map(key -> heading(key, label));
    }

    private static Heading heading(String key, SeriesLabel label) {
        Matcher codes = KEY.matcher(key);
        if (!codes.matches()) {
            return Heading.plain(key, NAME);
        }
        Matcher title = label.find(TITLE).orElse(null);
        if (title == null) {
            return codes.group(2).equalsIgnoreCase("EUR")
                    ? Heading.rate(key, new Quote(codes.group(1), "EUR"), NAME)
                    : Heading.plain(key, NAME);
        }
        boolean german = title.group(1) != null;
        return Heading.rate(key, new Quote(title.group(5), title.group(german ? 2 : 3)), NAME)
                .per(Double.parseDouble(title.group(german ? 1 : 4).replaceAll("\\D", "")) / label.multiplier());
    }
}
