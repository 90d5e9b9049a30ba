package dev.defacto.data;

import dev.defacto.spec.Words;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out the keys under which a source's plain series would give a currency. It offers no reading that the names or the
 * levels in the file speak against, and adds whatever else would stop the next build.
 */
final class DirectionAdvice {
    private static final Pattern LIKELY_RATE =
            Pattern.compile("(?i)close|last|rate|value|valor|price|kurs|curs|mid|spot|cambio|parity");
    private static final Pattern NO_RATE = Pattern.compile("(?i)reserv|volume|interest|policy|percent|index|inflation");
    private static final Pattern CODE = Pattern.compile("(?<![A-Z])[A-Z]{3}(?![A-Za-z])");

    /** ISO's code for no currency in particular. */
    private static final String UNKNOWN = "XXX";

    private static final int MOST_SEARCHED = 300;
    private static final int MOST_OFFERED = 3;

    private final Source source;
    private final List<Column> plain;

    /** The plain series that are named by a currency and lack only a direction. */
    private final List<Column> named;

    DirectionAdvice(Source source) {
        this.source = source;
        plain = source.columns().stream()
                .filter(column -> column.quote() == null && glimpse(column).value() > 0)
                .toList();
        named = plain.stream()
                .filter(column -> Currencies.isListed(glimpse(column).currency())
                        || (!glimpse(column).currency().isEmpty()
                                && column.name().matches("[A-Z]{3}")))
                .toList();
    }

    private static Traits.Glimpse glimpse(Column column) {
        return column.traits().glimpse();
    }

    private Optional<Column> namedBy(String currency) {
        return named.stream()
                .filter(column -> glimpse(column).currency().equals(currency))
                .findFirst();
    }

    private boolean lacksDirection() {
        return source.base().isEmpty() && source.statedBase().isEmpty() && !named.isEmpty();
    }

    /** What the source has, and how to make it give rates. */
    String onAnyRate() {
        return contents() + (lacksDirection() ? toRead(glimpse(named.get(0)).currency()) : anyFault());
    }

    /** The same for one currency that it lacks. */
    String on(String currency) {
        return contents() + toRead(currency);
    }

    private String contents() {
        List<String> names = source.columns().stream()
                .filter(column -> column.quote() == null)
                .map(Column::name)
                .toList();
        return " Source '" + source.id() + "' "
                + (source.base().isEmpty()
                        ? "has only the plain series " + Words.list(names) + "."
                        : "has " + Words.list(source.currencies())
                                + (names.isEmpty() ? "." : ", and the plain series " + Words.list(names) + "."));
    }

    private String toRead(String currency) {
        Optional<Column> own = namedBy(currency);
        if (lacksDirection() && own.isPresent()) {
            String offers = likelyBases()
                    .map(base -> directions(own.get(), base))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            if (!offers.isEmpty()) {
                return " It has such a column but no quote direction. Name the currency that it is quoted against"
                        + (offers.contains(UNKNOWN) ? ", in place of " + UNKNOWN : "") + ": " + offers + "."
                        + obstacles(own.get());
            }
        }
        boolean againstDollar = named.size() > 1
                && !currency.equals("USD")
                && namedBy("USD").isEmpty()
                && (fits("USD", true) || fits("USD", false));
        if (lacksDirection() && own.isEmpty() && !againstDollar) {
            Column example = namedBy("USD").orElse(named.get(0));
            String offers = directions(example, currency);
            if (!offers.isEmpty()) {
                return " If its rates are against " + currency + ", say so: " + offers + "." + obstacles(example);
            }
            String inHundreds = renames(example, currency, true);
            if (!inHundreds.isEmpty()
                    && named.size() > 1
                    && Currencies.range(currency, glimpse(example).currency()).isPresent()) {
                return inHundreds;
            }
        }
        String renames = candidates(currency)
                .sorted(Comparator.comparing(column -> !mentions(column).contains("USD")))
                .map(column -> renames(
                        column, currency, plain.size() == 1 || mentions(column).contains(currency)))
                .filter(text -> !text.isEmpty())
                .limit(MOST_OFFERED)
                .collect(Collectors.joining());
        return renames.isEmpty() ? anyFault() : renames;
    }

    private String anyFault() {
        return source.columns().stream()
                .filter(column -> column.quote() == null)
                .map(Column::fault)
                .filter(Objects::nonNull)
                .findFirst()
                .map(fault -> " One of them cannot be read: " + fault)
                .orElse("");
    }

    private Stream<String> likelyBases() {
        Stream<String> ones = named.stream()
                .filter(column -> glimpse(column).value() == 1)
                .map(column -> glimpse(column).currency())
                .sorted(Comparator.comparing(code -> !code.equals("USD")));
        Stream<String> inEveryRow = named.get(0).traits().naming().texts().stream()
                .filter(text -> Currencies.isListed(text)
                        && named.stream()
                                .allMatch(column ->
                                        column.traits().naming().texts().contains(text)))
                .map(Currencies::code);
        return Stream.concat(
                ones,
                Stream.concat(inEveryRow, Stream.of("USD", "EUR", UNKNOWN))
                        .filter(base -> namedBy(base).isEmpty()));
    }

    /** Those of 'per' and 'in' that fit, each with what a value then means. */
    private String directions(Column example, String base) {
        String currency = glimpse(example).currency();
        String value = Words.number(shown(example));
        return Stream.of(true, false)
                .filter(per -> fits(base, per))
                .map(per -> per
                        ? "'per: " + base + "' makes one " + base + " cost " + value + " " + currency
                        : "'in: " + base + "' makes one " + currency + " cost " + value + " " + base)
                .collect(Collectors.joining(", and "));
    }

    /** The first value, which is the one that a user sees on opening the file. */
    private static double shown(Column column) {
        Series series = column.series();
        return series.size() > 0
                        && series.on(glimpse(column).day()) == glimpse(column).value()
                ? series.values()[0]
                : glimpse(column).value();
    }

    /** Whether most rates, against the base and against each other, are then at levels that they have had. */
    private boolean fits(String base, boolean per) {
        List<Traits.Glimpse> known = Stream.concat(
                        Stream.of(new Traits.Glimpse(base, 1, Integer.MAX_VALUE)),
                        named.stream().map(DirectionAdvice::glimpse))
                .filter(glimpse -> Currencies.range(glimpse.currency(), "USD").isPresent())
                .toList();
        long misfits = known.stream()
                .skip(1)
                .filter(one -> {
                    Traits.Glimpse first = known.get(0);
                    double ratio = one.value() / first.value();
                    return new Quote(one.currency(), first.currency())
                            .rulesOut(per ? ratio : 1 / ratio, Math.min(one.day(), first.day()));
                })
                .count();
        return 4 * misfits < Math.max(1, known.size() - 1);
    }

    /** The series that mention the currency; else those that mention none but the likely base, and may be rates. */
    private Stream<Column> candidates(String currency) {
        List<Column> searched = plain.stream()
                .limit(MOST_SEARCHED)
                .filter(column -> !NO_RATE.matcher(column.name()).find())
                .toList();
        List<Column> mentioning = searched.stream()
                .filter(column -> mentions(column).contains(currency))
                .toList();
        if (!mentioning.isEmpty()) {
            return mentioning.stream();
        }
        List<Column> anonymous = searched.stream()
                .filter(column -> glimpse(column).currency().isEmpty()
                        && List.of("USD", "EUR", source.likelyBase()).containsAll(mentions(column)))
                .toList();
        List<Column> likely = anonymous.stream()
                .filter(column -> LIKELY_RATE.matcher(column.name()).find())
                .toList();
        return !likely.isEmpty() || source.base().isPresent() ? likely.stream() : anonymous.stream();
    }

    /** The currencies whose code, name or country stands in a series' texts. */
    private static List<String> mentions(Column column) {
        Set<String> found = new LinkedHashSet<>();
        for (String text : column.traits().naming().texts()) {
            CODE.matcher(text)
                    .results()
                    .map(code -> Currencies.code(code.group()))
                    .filter(Currencies::isListed)
                    .forEach(found::add);
            List<String> words = Lists.words(text);
            for (int from = 0; from < Math.min(words.size(), 30); from++) {
                for (int to = from + 1; to <= Math.min(words.size(), from + 3); to++) {
                    String phrase = String.join(" ", words.subList(from, to));
                    Currencies.codeOfName(phrase)
                            .or(() -> phrase.length() > 3
                                    ? Nations.named(phrase).map(Nation::currency)
                                    : Optional.empty())
                            .or(() -> phrase.matches("usd|eur|gbp|jpy|chf")
                                    ? Optional.of(Currencies.code(phrase))
                                    : Optional.empty())
                            .ifPresent(found::add);
                }
            }
        }
        return List.copyOf(found);
    }

    private String renames(Column column, String currency, boolean mayPriceAHundred) {
        String other = Stream.concat(mentions(column).stream(), Stream.of(source.likelyBase(), "USD", "EUR"))
                .filter(code -> !code.equals(currency))
                .findFirst()
                .orElseThrow();
        Traits.Glimpse glimpse = glimpse(column);
        for (int amount : mayPriceAHundred ? new int[] {1, 100} : new int[] {1}) {
            List<String> ways = Stream.of(new Quote(currency, other), new Quote(other, currency))
                    .filter(quote -> !quote.rulesOut(glimpse.value() / amount, glimpse.day()))
                    .map(quote -> SuggestedKeys.way(column.key(), quote.units(), amount, quote.per(), shown(column)))
                    .toList();
            if (!ways.isEmpty()) {
                return " If " + Words.quote(column.name()) + " is the rate, say so: " + String.join(", and ", ways)
                        + "." + obstacles(column);
            }
        }
        return "";
    }

    private static String obstacles(Column column) {
        List<String> filters = column.traits().naming().filters();
        return (filters.isEmpty() ? "" : " Also choose its rows, with " + String.join(" or ", filters) + ".")
                + (column.fault() == null ? "" : " Also, " + column.fault());
    }
}
