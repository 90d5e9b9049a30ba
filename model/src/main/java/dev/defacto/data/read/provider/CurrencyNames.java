package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Lists;
import dev.defacto.data.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds currencies as headers write them: "USD", "S$", "Japanese Yen", "AUSTRIAN SCHIL.". */
final class CurrencyNames {
    private static final Map<String, String> SYMBOLS = Vocabulary.map("symbol");

    private static final Pattern CODE_IN_BRACKETS = Pattern.compile("(?s).*\\(([A-Z]{3})\\)\\s*");
    private static final int STEM = 4;
    private static final int MOST_WORDS = 5;

    /** A currency's name as its last word, and the words that say whose it is. */
    private record Name(String code, String noun, List<String> owners) {}

    private static final List<Name> NAMES = Currencies.all().stream()
            .filter(currency -> !currency.names().get(0).startsWith("Old ")
                    && !Set.of("CNH", "VEF", "VED", "ZWL").contains(currency.code()))
            .flatMap(currency -> currency.names().stream()
                    .map(Lists::words)
                    .map(words -> new Name(
                            currency.code(),
                            words.get(words.size() - 1),
                            Stream.concat(
                                            words.stream().limit(words.size() - 1L),
                                            Lists.words(currency.issuer()).stream())
                                    .toList())))
            .toList();

    private CurrencyNames() {}

    static Optional<String> find(String text) {
        String bare = text.replaceAll("\\h", "").toUpperCase(Locale.ROOT);
        Matcher bracketed = CODE_IN_BRACKETS.matcher(text);
        if (Currencies.isCode(bare) && Currencies.isListed(bare)) {
            return Optional.of(Currencies.code(bare));
        }
        if (bracketed.matches() && Currencies.isListed(bracketed.group(1))) {
            return find(text.substring(0, text.lastIndexOf('('))).filter(Currencies.code(bracketed.group(1))::equals);
        }
        String spelt = text.replace("$", " dollar").replace("£", " pound");
        return Optional.ofNullable(SYMBOLS.get(bare))
                .or(() -> Currencies.codeOfName(spelt))
                .or(() -> Currencies.codeOfName(spelt.replaceFirst("(?i)s\\W*$", "")))
                .filter(code -> !code.equals("XAU"))
                .or(() -> bySense(Lists.words(spelt)));
    }

    /** Every word must fit one currency, by its first letters: "Trinidadian dollar", "Mexican pesos". */
    private static Optional<String> bySense(List<String> all) {
        List<String> words = all.stream().filter(word -> !word.equals("new")).toList();
        if (words.size() < 2 || words.size() > MOST_WORDS) {
            return Optional.empty();
        }
        List<String> codes = NAMES.stream()
                .filter(name -> shareStem(name.noun(), words.get(words.size() - 1))
                        && words.stream()
                                .limit(words.size() - 1L)
                                .allMatch(word -> name.owners().stream().anyMatch(owner -> shareStem(owner, word))))
                .map(Name::code)
                .distinct()
                .toList();
        return codes.size() == 1 ? Optional.of(codes.get(0)) : Optional.empty();
    }

    private static boolean shareStem(String one, String other) {
        return one.equals(other) || one.regionMatches(0, other, 0, STEM);
    }

    /** The currency that a text ends with. */
    static Optional<String> atEnd(String text) {
        List<String> words = words(text.replaceFirst("(?s).*[,:;(/]", ""));
        return IntStream.range(Math.max(0, words.size() - MOST_WORDS), words.size())
                .mapToObj(from -> spelt(words.subList(from, words.size())))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The currency that a text starts with. */
    static Optional<String> atStart(String text) {
        List<String> words = words(text.replaceFirst("(?s)[,:;()/\\[].*", ""));
        return IntStream.iterate(Math.min(MOST_WORDS, words.size()), to -> to > 0, to -> to - 1)
                .mapToObj(to -> spelt(words.subList(0, to)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Within a sentence, "all" and "top" are words. */
    private static Optional<String> spelt(List<String> words) {
        String text = String.join(" ", words);
        return text.matches("[A-Za-z][a-z]{2}") && !text.matches("(?i)yen|usd|eur|gbp|jpy|chf")
                ? Optional.empty()
                : find(text);
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\h+", -1));
    }
}
