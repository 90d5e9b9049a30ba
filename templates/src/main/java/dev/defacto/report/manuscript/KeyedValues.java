package dev.defacto.report.manuscript;

import dev.defacto.report.ManuscriptValues.Value;
import dev.defacto.spec.ResultKey;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a printed value by the key that a manuscript writes, as the macros of {@code defacto.tex} do. */
final class KeyedValues {
    private final Map<String, String> fullNames = new HashMap<>();
    private final Map<String, Value> values = new LinkedHashMap<>();

    KeyedValues(List<Value> all) {
        for (Value value : all) {
            String name = result(value.key());
            fullNames.putIfAbsent(name.replaceFirst("/.*]", "]"), name);
            fullNames.put(name, name);
            values.put(value.key(), value);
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
        String full = fullNames.getOrDefault(result, result) + key.substring(result.length());
        return Optional.ofNullable(values.getOrDefault(full, values.get(full + "." + ResultKey.ESTIMATE)))
                .filter(value -> prints(command, value));
    }

    Collection<String> keys(String command) {
        return values.values().stream()
                .filter(value -> prints(command, value))
                .map(Value::key)
                .toList();
    }

    private static boolean prints(String command, Value value) {
        double number = value.number().isEmpty() ? Double.NaN : Double.parseDouble(value.number());
        return command.equals("value") || (command.equals("p") ? number >= 0 && number <= 1 : !Double.isNaN(number));
    }
}
