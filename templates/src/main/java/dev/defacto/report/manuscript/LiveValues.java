package dev.defacto.report.manuscript;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.ManuscriptValues;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.spec.InlineMarkdown;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.math.BigDecimal;
import java.util.List;

/** Prints the values that a Markdown manuscript asks for, as the LaTeX macros do. */
final class LiveValues {
    static final List<String> COMMANDS = List.of("value", "percent", "p");

    private static final int P_DECIMALS = 3;

    private final String study;
    private final KeyedValues values;

    LiveValues(ManuscriptValues all) {
        study = all.study();
        values = new KeyedValues(all.values());
    }

    /** The value as rich text. */
    String print(Placeholder use, Location where) {
        String key = use.keyIn(study, where);
        ManuscriptValues.Value value = values.find(use.command, key)
                .orElseThrow(() -> new Refusal(
                        where,
                        values.find("value", key).isEmpty()
                                ? KeyCheck.unknown(
                                        "{{" + use.command + "}}",
                                        "",
                                        key,
                                        values.keys(use.command),
                                        ManuscriptValues.FILE)
                                : "'" + key + "' is not a " + (use.command.equals("p") ? "p-value" : "number")
                                        + ", so {{" + use.command + "}} cannot print it. Use {{value}}."));
        if (use.command.equals("value")
                && (use.decimals == null || value.number().isEmpty())) {
            return value.text();
        }
        double number = Double.parseDouble(value.number());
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
