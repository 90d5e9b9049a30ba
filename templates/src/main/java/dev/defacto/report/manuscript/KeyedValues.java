package dev.defacto.report.manuscript;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Periods;
import dev.defacto.report.ManuscriptValues;
import dev.defacto.report.ManuscriptValues.Value;
import dev.defacto.spec.ResultKey;
import dev.defacto.study.results.PeriodKeys;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a printed value by the key that a manuscript writes, as the macros of {@code defacto.tex} do. */
final class KeyedValues {
    /** Starts the key of a named period's date. */
    static final String NAMED_PERIOD = "periods.";

    private static final String LAST_PERIOD = "]." + ResultKey.PERIODS + ".last.";
    private static final Pattern PERIOD = Pattern.compile("^\\." + ResultKey.PERIODS + "\\.([^.]+)");

    private final Map<String, String> fullNames = new HashMap<>();
    private final Map<String, Value> values = new LinkedHashMap<>();

    /** The date of each of the study's named periods. */
    private final Map<String, LocalDate> names = new LinkedHashMap<>();

    KeyedValues(List<Value> all) {
        for (Value value : all) {
            String name = result(value.key());
            fullNames.putIfAbsent(name.replaceFirst("/.*]", "]"), name);
            fullNames.put(name, name);
            values.put(value.key(), value);
            if (value.key().startsWith(NAMED_PERIOD)) {
                names.put(value.key().substring(NAMED_PERIOD.length()), PrintedValues.date(value));
            }
        }
    }

    /** The name of the result that a key is of. One of the study's own values is its own. */
    private static String result(String key) {
        return key.contains("]") ? key.substring(0, key.indexOf(']') + 1) : key;
    }

    boolean hasResultOf(String key) {
        return fullNames.containsKey(result(key));
    }

    /** Nothing if there is no such key, or if the command cannot print its value. */
    Optional<Value> find(String command, String key) {
        String result = result(key);
        String name = fullNames.getOrDefault(result, result);
        String full = name
                + PERIOD.matcher(key.substring(result.length()))
                        .replaceFirst(step -> Matcher.quoteReplacement(PeriodKeys.date(step.group(1), names)
                                .map(date -> "." + ResultKey.PERIODS + "." + PeriodKeys.holding(date, spans(name)))
                                .orElse(step.group())));
        return Optional.ofNullable(values.getOrDefault(full, values.get(full + "." + ResultKey.ESTIMATE)))
                .filter(value -> prints(command, value));
    }

    private List<Periods.Span> spans(String result) {
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> result + "." + ResultKey.PERIODS + "." + i)
                .takeWhile(period -> values.containsKey(period + ".from"))
                .map(period -> new Periods.Span(
                        PrintedValues.date(requireNonNull(values.get(period + ".from"))),
                        PrintedValues.date(requireNonNull(values.get(period + ".to")))))
                .toList();
    }

    /** What TeX needs to find the same periods. */
    List<ManuscriptValues.Period> periods() {
        List<ManuscriptValues.Period> all = new ArrayList<>();
        for (String result : new TreeSet<>(fullNames.values())) {
            List<Periods.Span> spans = spans(result);
            List<Periods.Span> reach = PeriodKeys.reach(spans);
            List<ManuscriptValues.Alias> named = new ArrayList<>();
            names.forEach((name, date) -> named.add(new ManuscriptValues.Alias(name, PeriodKeys.holding(date, spans))));
            String days = IntStream.range(0, reach.size())
                    .mapToObj(i -> ("{" + i + "}{" + reach.get(i).from() + "}{"
                                    + reach.get(i).to() + "}")
                            .replace("-", ""))
                    .collect(Collectors.joining());
            if (!spans.isEmpty()) {
                all.add(new ManuscriptValues.Period(result, named, days));
            }
        }
        return all;
    }

    /** The keys that may have been meant by one that is unknown, with the study's names of periods among them. */
    Collection<String> keys(String command) {
        return values.values().stream()
                .filter(value -> prints(command, value))
                .map(Value::key)
                .flatMap(key -> key.contains(LAST_PERIOD)
                        ? Stream.concat(
                                Stream.of(key),
                                names.keySet().stream()
                                        .map(name -> key.replace(LAST_PERIOD, LAST_PERIOD.replace("last", name)))
                                        .filter(named -> find(command, named).isPresent()))
                        : Stream.of(key))
                .toList();
    }

    private static boolean prints(String command, Value value) {
        double number = value.number().isEmpty() ? Double.NaN : Double.parseDouble(value.number());
        return command.equals("value") || (command.equals("p") ? number >= 0 && number <= 1 : !Double.isNaN(number));
    }
}
