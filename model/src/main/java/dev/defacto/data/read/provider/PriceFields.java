package dev.defacto.data.read.provider;

import dev.defacto.data.Lists;
import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of a vendor's table of prices, of which the close is the rate. */
final class PriceFields {
    private static final Pattern FIELD = Pattern.compile(
            "(px|fx)?(close|last|price|lastprice|closeprice|closingprice|mid|midprice|rate|value|adjclose|open|high|low|bid|ask)");
    private static final Set<String> SECONDARY = Vocabulary.set("secondary price");
    private static final Set<String> MAIN = Set.of("mid", "middle", "close", "last");
    private static final Set<String> FILLERS = Set.of("px", "price", "rate", "spot");
    private static final Set<String> NO_PRICE = Vocabulary.set("no price");

    private PriceFields() {}

    static boolean isField(String name) {
        return FIELD.matcher(Lists.fold(name)).matches();
    }

    /** A pair's heading, as it holds for the field that the label names. */
    static Heading ofField(Heading pair, SeriesLabel label) {
        List<String> words = Stream.concat(label.lines().stream(), label.variant().values().stream())
                .flatMap(line -> Lists.words(line).stream())
                .toList();
        return words.stream().anyMatch(NO_PRICE::contains)
                ? Heading.plain(pair.name(), pair.provider())
                : words.stream().anyMatch(SECONDARY::contains) && !words.contains("mid")
                        ? pair.ranked(Heading.SECONDARY)
                        : pair;
    }

    /** Whether a name has a word such as "bid", "mid" or "close". */
    static boolean namesAField(String name) {
        return Lists.words(name).stream().anyMatch(word -> MAIN.contains(word) || SECONDARY.contains(word));
    }

    /** A name's words without those of its field: "aud" for "AUD Bid", and none for "PX_LAST". */
    static List<String> subject(String name) {
        return Lists.words(name).stream()
                .filter(word -> !MAIN.contains(word) && !SECONDARY.contains(word) && !FILLERS.contains(word))
                .toList();
    }
}
