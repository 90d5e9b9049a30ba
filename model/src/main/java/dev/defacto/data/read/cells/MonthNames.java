package dev.defacto.data.read.cells;

import dev.defacto.data.Lists;
import dev.defacto.data.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The names of the months in the languages in which central banks publish. */
public final class MonthNames {
    private static final Map<String, Integer> WESTERN = western();
    private static final List<Map<String, Integer>> LANGUAGES =
            Lists.rows("months.txt").stream().map(MonthNames::language).toList();
    private static final Map<String, Integer> UNAMBIGUOUS = unambiguous();

    private MonthNames() {}

    /** The number of a month, or 0. A name that two languages give to different months is none. */
    public static int of(String name) {
        return UNAMBIGUOUS.getOrDefault(fold(name), 0);
    }

    /** The month that each heading names in the one language that has all twelve; empty if none does. */
    public static Optional<List<Integer>> inOneLanguage(List<String> headings) {
        List<String> names = headings.stream().map(MonthNames::fold).toList();
        return LANGUAGES.stream()
                .map(language -> names.stream()
                        .map(name -> language.getOrDefault(name, 0))
                        .toList())
                .filter(months -> IntStream.rangeClosed(1, 12).allMatch(months::contains))
                .findFirst();
    }

    /** Turkish capitals lose or gain a dot in lower case. */
    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace(".", "")
                .replace("\u0307", "")
                .replace('ı', 'i');
    }

    private static Map<String, Integer> language(String[] row) {
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= 12; month++) {
            for (String name : row[month].split(" ", -1)) {
                months.put(fold(name), month);
            }
        }
        return months;
    }

    private static Map<String, Integer> unambiguous() {
        Map<String, Integer> months = new HashMap<>();
        LANGUAGES.forEach(language -> language.forEach(
                (name, month) -> months.merge(name, month, (one, other) -> one.equals(other) ? one : 0)));
        months.putAll(WESTERN);
        return months;
    }

    /** English, German, French, Spanish, Portuguese and Italian, in full and cut to three or more letters. */
    private static Map<String, Integer> western() {
        List<String> names = Vocabulary.list("western month");
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= 12; month++) {
            for (String name : names.get(month - 1).split(" ", -1)) {
                for (int length = 3; length <= name.length(); length++) {
                    months.put(name.substring(0, length), month);
                }
            }
        }
        // It starts both juin and juillet.
        months.remove("jui");
        return months;
    }
}
