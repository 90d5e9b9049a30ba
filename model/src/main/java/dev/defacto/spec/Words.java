package dev.defacto.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;

/** Small pieces of the messages that users read. None depends on the locale. */
public final class Words {
    private static final int LONGEST_LIST = 45;
    private static final int LONGEST_QUOTE = 80;

    private Words() {}

    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    public static String count(long n, String noun) {
        return format("%,d %s%s", n, noun, n == 1 ? "" : "s");
    }

    /** The number to six significant digits, without an exponent or trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String percent(double share) {
        return number(100 * share) + "%";
    }

    /** The user's text in quotes, on one line and cut to a readable length. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}+", " ").strip() + "'";
    }

    /** "A, B and C", cut short where it would be too long for a message. */
    public static String list(Collection<String> names) {
        return list(names, LONGEST_LIST);
    }

    public static String list(Collection<String> names, int most) {
        return joined(names, most, " and ");
    }

    /** "A, B or C". */
    public static String either(Collection<String> names) {
        return joined(names, LONGEST_LIST, " or ");
    }

    private static String joined(Collection<String> names, int most, String conjunction) {
        List<String> all = List.copyOf(names);
        if (all.size() < 2) {
            return all.isEmpty() ? "none" : all.get(0);
        }
        int leading = Math.min(most, all.size() - 1);
        return String.join(", ", all.subList(0, leading))
                + conjunction
                + (all.size() > most ? (all.size() - most) + " more" : all.get(leading));
    }

    /** A list of the user's texts, each in quotes. */
    public static String quoteAll(Stream<String> texts) {
        return list(texts.map(Words::quote).toList());
    }

    /** A name that is not valid, in quotes, as the end of a sentence, and then what to write in its place. */
    public static String unknown(String given, Collection<String> valid) {
        return quote(given) + ". " + suggest(given, valid);
    }

    /** A sentence that offers the nearest valid name, or all of them when none is near. */
    public static String suggest(String given, Collection<String> valid) {
        return near(given, valid)
                .map(name -> "Did you mean '" + name + "'?")
                .orElseGet(() -> "The choices are " + list(valid) + ".");
    }

    /** The nearest name, if it is close enough to be what was meant. */
    public static Optional<String> near(String given, Collection<String> valid) {
        return nearest(given, valid).filter(name -> distance(given, name) <= Math.max(1, given.length() / 2));
    }

    public static Optional<String> nearest(String given, Collection<String> valid) {
        String best = null;
        int shortest = Integer.MAX_VALUE;
        for (String name : valid) {
            int distance = distance(given, name);
            if (distance < shortest) {
                shortest = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edits between two names, whatever their case. Swapping two neighbours counts as one. */
    private static int distance(String first, String second) {
        String a = first.substring(0, Math.min(first.length(), 200)).toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }

    /** Years with their runs joined, as in "1970–1986 and 1990". */
    public static String years(SortedSet<Integer> years) {
        List<String> runs = new ArrayList<>();
        for (int first : years) {
            if (!years.contains(first - 1)) {
                int last = first;
                while (years.contains(last + 1)) {
                    last++;
                }
                runs.add(last == first ? String.valueOf(first) : first + "–" + last);
            }
        }
        return list(runs);
    }
}
