package dev.defacto.report.internal.manuscript;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.ManuscriptValues;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.internal.InlineMarkdown;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the values that a Markdown manuscript asks for, as the LaTeX macros do. */
final class LiveValues {
    static final List<String> COMMANDS = List.of("value", "percent", "p");

    private static final int P_DECIMALS = 3;

    private final String study;
    private final Map<String, String> fullNames = new HashMap<>();
    private final Map<String, ManuscriptValues.Value> values = new LinkedHashMap<>();

    LiveValues(ManuscriptValues all) {
        study = all.study();
        all.results().forEach(alias -> fullNames.put(alias.name(), alias.full()));
        all.values().forEach(value -> values.put(value.key(), value));
    }

    /** The value as rich text. */
    String print(Placeholder use, Location where) {
        String key = use.keyIn(study, where);
        String result = key.substring(0, key.indexOf(']') + 1);
        ManuscriptValues.Value value =
                values.get(fullNames.getOrDefault(result, result) + key.substring(result.length()));
        if (value == null) {
            throw new Refusal(
                    where,
                    KeyCheck.unknown("{{" + use.command + "}}", "", key, values.keySet(), ManuscriptValues.FILE));
        }
        if (use.command.equals("value")
                && (use.decimals == null || value.number().isEmpty())) {
            return value.text();
        }
        double number = value.number().isEmpty() ? Double.NaN : Double.parseDouble(value.number());
        if (Double.isNaN(number) || (use.command.equals("p") && (number < 0 || number > 1))) {
            throw new Refusal(
                    where,
                    "'" + key + "' is not a " + (use.command.equals("p") ? "p-value" : "number") + ", so {{"
                            + use.command + "}} cannot print it. Use {{value}}.");
        }
        if (use.command.equals("p")) {
            int decimals = requireNonNullElse(use.decimals, P_DECIMALS);
            double least = Math.pow(10, -decimals);
            return InlineMarkdown.read(
                    "$p" + (number < least ? "<" : "=") + Digits.fixed(Math.max(number, least), decimals) + "$", where);
        }
        boolean percent = use.command.equals("percent");
        return grouped(Digits.fixed(
                        new BigDecimal(value.number())
                                .movePointRight(percent ? 2 : 0)
                                .doubleValue(),
                        requireNonNullElse(use.decimals, 0)))
                + (percent ? "%" : "");
    }

    private static String grouped(String number) {
        int point = number.contains(".") ? number.indexOf('.') : number.length();
        return number.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",") + number.substring(point);
    }
}
