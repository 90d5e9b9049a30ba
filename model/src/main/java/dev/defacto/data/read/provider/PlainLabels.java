package dev.defacto.data.read.provider;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.data.Vocabulary;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what no provider knows: a currency's or country's code or name, perhaps with an amount, as in "100 JPY". */
final class PlainLabels {
    /** Headings of three letters that are words. */
    private static final Set<String> WORDS = Vocabulary.set("no code");

    private static final Pattern WITH_AMOUNT = Pattern.compile(
            "(?i)(10{0,9})\\h?(?:units? of )?(\\D.*)|(\\D+?)\\h?\\(?(?:per |x ?)?(10{0,9})(?: units?)?\\)?");
    private static final Pattern AMOUNT_IN_TITLE =
            Pattern.compile("(?i)\\bper (10+)\\b(?: ?(?:units? of )?([A-Z]{3})\\b)?|\\b(100+) (?:units|([A-Z]{3}))\\b");

    private static final Pattern CODE_IN_BRACKETS = Pattern.compile("\\(([A-Z]{3})\\)$");

    private final boolean byCountryCode;
    private final boolean byName;
    private final boolean byShortCode;
    private final boolean byCodeInHeader;

    /** What a name stands for depends on its neighbours: DNK beside CHE is Denmark, and beside JPY a code of the user's own. */
    PlainLabels(List<SeriesLabel> labels) {
        List<String> codes = labels.stream()
                .map(SeriesLabel::name)
                .filter(name -> Currencies.isCode(name) && !WORDS.contains(Currencies.code(name)))
                .toList();
        byCountryCode = 2
                                * codes.stream()
                                        .filter(code -> !Currencies.isListed(code)
                                                && Nations.withCode(code).isPresent())
                                        .count()
                        > codes.size()
                && !codes.equals(List.of("ECU"));
        byName = byCountryCode || codes.stream().noneMatch(Currencies::isListed);
        // The Federal Reserve's own codes of two letters, in which CH is China, fail this test.
        List<String> pairs = labels.stream()
                .map(SeriesLabel::name)
                .filter(name -> name.matches("[A-Z]{2}"))
                .toList();
        byShortCode = byName
                && 10
                                * pairs.stream()
                                        .filter(code -> Nations.find(code).isPresent())
                                        .count()
                        >= 9L * pairs.size();
        // A row of units under the names has few currencies, each many times.
        List<String> headed =
                labels.stream().flatMap(label -> codeInHeader(label).stream()).toList();
        byCodeInHeader = Set.copyOf(headed).size() > 2 && 2 * Set.copyOf(headed).size() >= headed.size();
    }

    private static Optional<String> codeInHeader(SeriesLabel label) {
        return label.column() == 0
                ? Optional.empty()
                : label.lines().stream()
                        .skip(1)
                        .filter(line -> line.matches("[A-Z]{3}") && Currencies.isListed(line))
                        .findFirst();
    }

    /** A currency's code beside other words: in a row of the header, as in "JPY Mid", or in brackets after a row's name. */
    private Optional<String> qualifiedCode(SeriesLabel label) {
        Matcher bracketed = CODE_IN_BRACKETS.matcher(label.column() == 0 ? label.name() : "");
        List<String> subject = bracketed.find()
                ? List.of(bracketed.group(1))
                : PriceFields.namesAField(label.name()) ? PriceFields.subject(label.name()) : List.of();
        return codeInHeader(label)
                .filter(code -> byCodeInHeader)
                .or(() -> subject.size() == 1 && Currencies.isListed(subject.get(0))
                        ? Optional.of(subject.get(0))
                        : Optional.empty())
                .map(Currencies::code);
    }

    Heading read(SeriesLabel label) {
        String name = label.name();
        Matcher priced = WITH_AMOUNT.matcher(name);
        Optional<String> counted = priced.matches()
                ? CurrencyNames.find(requireNonNullElse(priced.group(2), priced.group(3)))
                : Optional.empty();
        if (counted.isPresent()) {
            double units = Double.parseDouble(requireNonNullElse(priced.group(1), priced.group(4)));
            // After a code, a 1 may only number the column.
            return new Heading(
                    name,
                    new Heading.Money(counted.get()),
                    "",
                    units == 1 && priced.group(1) == null
                            ? Heading.Amount.UNSTATED
                            : new Heading.Amount(units, counted.get()),
                    1);
        }
        // "Yen (100 YEN)" is the yen.
        String bare = SeriesLabel.amountInText(name) > 0
                ? name.replaceFirst("\\h*\\([^()]*10[^()]*\\)", "").replaceFirst("^1[0,.\\h]+", "")
                : name;
        Optional<Heading.Meaning> meaning = meaning(bare)
                .or(() -> ofCodeAndLabel(name))
                .or(() -> label.column() > 0
                        ? Optional.empty()
                        : (label.code("currency").isEmpty() || !label.fields().containsKey("unit")
                                        ? label.lines().stream()
                                        : Stream.of(label.code("currency")))
                                .filter(line -> line.length() > 2)
                                .flatMap(line -> meaning(line).stream())
                                .findFirst());
        return meaning.map(found -> new Heading(name, found, "", amount(label), Currencies.isCode(name) ? 0 : 2))
                .or(() -> qualifiedCode(label)
                        .map(code -> PriceFields.ofField(
                                new Heading(name, new Heading.Money(code), "", amount(label), Heading.QUALIFIED),
                                label)))
                .orElseGet(() -> new Heading(name, null, "", amount(label), 2));
    }

    /** SDMX's "THB: Baht" or "TH: Thailand". */
    private Optional<Heading.Meaning> ofCodeAndLabel(String name) {
        String[] parts = name.split(" ?: ?", 2);
        return parts.length < 2
                ? Optional.empty()
                : Nations.named(parts[1]).isPresent()
                        ? meaning(parts[1])
                        : Currencies.isListed(parts[0]) ? meaning(parts[0]) : Optional.empty();
    }

    private Optional<Heading.Meaning> meaning(String name) {
        Function<Nation, Heading.Meaning> national = nation -> new Heading.National(nation, null, false, false);
        if (Currencies.isCode(name)) {
            return Nations.withCode(name)
                    .filter(nation -> byCountryCode)
                    .map(national)
                    .or(() -> WORDS.contains(Currencies.code(name))
                            ? Optional.empty()
                            : Optional.of(new Heading.Money(Currencies.code(name))));
        }
        return !byName
                ? Optional.empty()
                : Nations.named(name)
                        .or(() -> byShortCode && name.matches("[A-Z]{2}") ? Nations.withCode(name) : Optional.empty())
                        .map(national)
                        .or(() -> CurrencyNames.find(name).map(Heading.Money::new));
    }

    private static Heading.Amount amount(SeriesLabel label) {
        if (label.amount() > 0) {
            return label.amount() > 1 ? new Heading.Amount(label.amount(), "") : Heading.Amount.UNSTATED;
        }
        return label.find(AMOUNT_IN_TITLE)
                .map(title -> new Heading.Amount(
                        Double.parseDouble(requireNonNullElse(title.group(1), title.group(3))),
                        Stream.of(title.group(2), title.group(4))
                                .filter(code -> code != null && Currencies.isListed(code))
                                .map(Currencies::code)
                                .findFirst()
                                .orElse("")))
                .or(() -> label.lines().stream()
                        .map(SeriesLabel::amountInText)
                        .filter(units -> units > 0)
                        .findFirst()
                        .map(units -> new Heading.Amount(units, "")))
                .orElse(Heading.Amount.UNSTATED);
    }
}
