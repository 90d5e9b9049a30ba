package dev.defacto.report.format.office;

import dev.defacto.classify.Verdict;
import dev.defacto.countries.Tender;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.render.Templates;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column of a series, which takes the narrowest of Stata's types that holds all its cells. */
final class StataColumn {
    private static final int DOUBLE_CODE = 65_526;
    private static final int BYTE_CODE = 65_530;
    private static final byte MISSING_BYTE = 101;
    private static final int LONGEST_TEXT = 2045;
    private static final int LONGEST_NAME = 30;

    /** Stata's "." */
    private static final double MISSING = 0x1p1023;

    private static final LocalDate EPOCH = LocalDate.of(1960, 1, 1);
    private static final Set<String> ALWAYS_TEXT =
            Set.of("country", "currency", "iso2", "iso3", "anchor", "members", "group", "base");
    private static final Pattern RESERVED =
            Pattern.compile("byte|double|float|if|in|int|long|strL|str\\d+|using|with|[^A-Za-z].*|");
    private static final Map<String, String> LABELS = Stream.of("variables.txt", "variables-across-countries.txt")
            .flatMap(name -> Templates.resource(name).lines())
            .map(line -> line.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, second) -> first));
    private static final List<String> REGIMES =
            Arrays.stream(Verdict.values()).map(Verdict::word).toList();

    /** The columns of a panel by country that are stored as numbers from 1, with these words as their labels. */
    private static final Map<String, List<String>> CODED = Map.of(
            "regime",
            REGIMES,
            "regimeAtEnd",
            REGIMES,
            "currencyStatus",
            Arrays.stream(Tender.Status.values()).map(Tender.Status::word).toList());

    private enum Kind {
        NUMBER("-?\\d+(\\.\\d+)?([Ee][+-]?\\d+)?|NaN", "%10.0g"),
        FLAG("(?i)true|false", "%8.0g"),
        DAY("\\d{4}-\\d\\d-\\d\\d", "%td"),
        MONTH("\\d{4}-\\d\\d", "%tm");

        private final Pattern form;
        private final String format;

        Kind(String form, String format) {
            this.form = Pattern.compile(form);
            this.format = format;
        }

        boolean fits(String cell) {
            try {
                return form.matcher(cell).matches() && !Double.isInfinite(value(cell));
            } catch (DateTimeParseException e) {
                return false;
            }
        }

        double value(String cell) {
            return switch (this) {
                case NUMBER -> Double.parseDouble(cell);
                case FLAG -> Boolean.parseBoolean(cell) ? 1 : 0;
                case DAY -> (double) ChronoUnit.DAYS.between(EPOCH, LocalDate.parse(cell));
                case MONTH -> (double) ChronoUnit.MONTHS.between(YearMonth.from(EPOCH), YearMonth.parse(cell));
            };
        }
    }

    private final String heading;
    private final String name;
    private final Set<Kind> possible;
    private List<String> codes;
    private int longest = 1;

    private StataColumn(String heading, String name, List<String> codes) {
        this.codes = codes;
        this.heading = heading;
        this.name = name;
        possible = ALWAYS_TEXT.contains(heading) ? EnumSet.noneOf(Kind.class) : EnumSet.allOf(Kind.class);
    }

    /** With names that Stata takes, and no two alike. Only a panel by country has coded columns. */
    static List<StataColumn> named(String[] headings) {
        boolean byCountry = List.of(headings).contains("currencyStatus");
        Set<String> used = new HashSet<>();
        List<StataColumn> variables = new ArrayList<>();
        for (String heading : headings) {
            String stem = ((RESERVED.matcher(heading).matches() ? "v_" : "") + heading).replaceAll("\\W", "_");
            stem = stem.substring(0, Math.min(stem.length(), LONGEST_NAME));
            String name = stem;
            for (int n = 2; !used.add(name); n++) {
                name = stem + n;
            }
            variables.add(
                    new StataColumn(heading, name, byCountry ? CODED.getOrDefault(heading, List.of()) : List.of()));
        }
        return variables;
    }

    void observe(String cell) {
        if (!cell.isEmpty()) {
            // A script may have put words of its own into such a column.
            codes = codes.contains(cell) ? codes : List.of();
            possible.removeIf(kind -> !kind.fits(cell));
            longest = Math.max(longest, text(cell).length);
        }
        if (longest > LONGEST_TEXT) {
            throw new Refusal(
                    new Location("exports", 0),
                    "a text under " + Words.quote(heading) + " is longer than the " + LONGEST_TEXT
                            + " bytes of a Stata string. Shorten it.");
        }
    }

    private static byte[] text(String cell) {
        return Csv.unguarded(cell).getBytes(StandardCharsets.UTF_8);
    }

    void put(String cell, ByteBuffer record) {
        if (!codes.isEmpty()) {
            record.put(cell.isEmpty() ? MISSING_BYTE : (byte) (codes.indexOf(cell) + 1));
        } else if (possible.isEmpty()) {
            record.put(Arrays.copyOf(text(cell), longest));
        } else {
            double value =
                    cell.isEmpty() ? Double.NaN : possible.iterator().next().value(cell);
            record.putDouble(Double.isNaN(value) ? MISSING : value);
        }
    }

    String name() {
        return name;
    }

    /** The labels of the values from 1; empty unless it is coded. */
    List<String> codes() {
        return codes;
    }

    String label() {
        return LABELS.getOrDefault(
                heading,
                heading.matches("weight[A-Z].*")
                        ? "Weight of " + heading.substring("weight".length())
                        : heading.matches("share[A-Z].*")
                                ? "Share with the anchor " + heading.substring("share".length())
                                : heading.startsWith("published_")
                                        ? "Published code in " + heading.substring("published_".length())
                                        : name);
    }

    String format() {
        return !codes.isEmpty()
                ? "%9.0g"
                : possible.isEmpty()
                        ? "%-" + Math.max(9, longest) + "s"
                        : possible.iterator().next().format;
    }

    int typeCode() {
        return !codes.isEmpty() ? BYTE_CODE : possible.isEmpty() ? longest : DOUBLE_CODE;
    }

    int size() {
        return !codes.isEmpty() ? 1 : possible.isEmpty() ? longest : Double.BYTES;
    }
}
