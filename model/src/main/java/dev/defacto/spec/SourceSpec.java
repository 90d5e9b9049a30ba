package dev.defacto.spec;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a source's data are, and what the file itself cannot say about reading them. */
public record SourceSpec(
        @Key("The data file, relative to the study.") @Nullable
        String file,

        @Key("A Maven artifact that holds the data: group:artifact[:extension[:classifier]]:version.") @Nullable
        String artifact,

        @Key("The file to read inside an artifact or a zip archive.") @Nullable
        String entry,

        @Key("The SHA-256 checksum of the file, or of an artifact's entry.") @Nullable
        String sha256,

        @Key("Where the fetch goal downloads the file from.") @Nullable
        String url,

        @Key("How to cite the data; printed under tables and in the replication README.") @Nullable
        String citation,

        @Key("The terms under which the data are published.") @Nullable
        String licence,

        @Key(value = "Whether the replication archive may include the data.", orElse = "false")
        boolean redistribute,

        @Key(value = "Whether the data are simulated. Every table that uses them says so.", orElse = "false")
        boolean simulated,

        @Key("Columns named by a currency hold units of it per one unit of this currency.") @Nullable
        String per,

        @Key("Columns named by a currency hold the price of one unit of it in this currency.") @Nullable
        String in,

        @Key(
                value =
                        "New names for columns, such as {VALOR: COP} or {3: CNY per 100 USD}. A column is given by its name, a part of it, or its number.",
                orElse = "{}")
        Map<String, String> columns,

        @Key(value = "Keeps only the rows that have one of these values in each of these columns.", orElse = "{}")
        Map<String, List<String>> where,

        @Key("The column of dates.") @Nullable String date,

        @Key("In a long table, the column that names the currency or series of each row.") @Nullable
        String currency,

        @Key("In a long table, the column of values.") @Nullable
        String value,

        @Key(value = "The row or rows that name the columns, counted from 1.", orElse = "[]", min = 1)
        List<Integer> header,

        @Key("The sheet of a workbook, by name or by number from 1.") @Nullable
        String sheet,

        @Key(
                "How dates are written: day-first, month-first, year-first, monthly, excel, stata, stata-monthly, stata-quarterly, or a pattern such as dd/MM/yyyy.")
        @Nullable
        String dateFormat,

        @Key("The decimal mark: point or comma.") @Nullable String decimal,

        @Key("The character between columns, or tab, or space.") @Nullable
        String separator,

        @Key("The character encoding, such as windows-1251.") @Nullable
        String encoding,

        @Key(value = "Further marks that stand for a missing value, such as -999.", orElse = "[]")
        List<String> missing,

        @Key(
                value = "Days added to every date; -1 suits a rate dated the day after trading.",
                orElse = "0",
                min = -366,
                max = 366)
        int shiftDays,

        @Key("Data to download by name: ecb, bis-daily, bis-monthly or worldbank:INDICATOR.") @Nullable
        String download,

        @Key(
                value =
                        "Headers that the fetch goal sends. ${env.NAME}, here or in the url, is a secret from the environment.",
                orElse = "{}")
        Map<String, String> headers,

        @Key(
                "Whether monthly and annual rates are averages or closing rates. Of both kinds, it chooses one. Default: what the file says.")
        @Nullable
        Boolean averages,

        @Key(
                value = "Whether monthly values dated the 1st belong to that very day, rather than to their period.",
                orElse = "false")
        boolean firstOfMonth,

        @Key(value = "Changes of unit to join, besides the known ones.", orElse = "[]")
        List<Redenomination> redenominations,

        Origin origin)
        implements Checked {

    private static final Map<String, Character> DECIMAL_MARKS =
            Map.of(".", '.', "point", '.', "dot", '.', ",", ',', "comma", ',');
    private static final Map<String, Character> SEPARATORS =
            Map.of("tab", '\t', "space", ' ', "comma", ',', "semicolon", ';');

    /** Files that go by these names use Microsoft's additions to them. */
    private static final Map<String, String> WIDER_ENCODINGS = Map.of(
            "shiftjis",
            "windows-31j",
            "sjis",
            "windows-31j",
            "cp932",
            "windows-31j",
            "gb2312",
            "GB18030",
            "euckr",
            "x-windows-949",
            "cp949",
            "x-windows-949");

    /** A download by name supplies the keys that the study leaves out. */
    public SourceSpec {
        NamedDownload named = download == null || artifact != null
                ? null
                : NamedDownload.find(download).orElse(null);
        if (named != null) {
            file = requireNonNullElse(file, named.file());
            url = requireNonNullElse(url, named.url());
            citation = requireNonNullElse(citation, named.citation());
            licence = requireNonNullElse(licence, named.licence());
            per = per == null && in == null ? named.per() : per;
            where = named.rowsWith(where, Boolean.TRUE.equals(averages));
        }
    }

    /** A file of codes or groups, to which the keys for reading series do not apply. */
    public static SourceSpec ofTable(
            String file,
            @Nullable String sheet,
            @Nullable String encoding,
            @Nullable String citation,
            @Nullable String licence,
            boolean redistribute,
            Origin origin) {
        return new SourceSpec(
                file,
                null,
                null,
                null,
                null,
                citation,
                licence,
                redistribute,
                false,
                null,
                null,
                Map.of(),
                Map.of(),
                null,
                null,
                null,
                List.of(),
                sheet,
                null,
                null,
                null,
                encoding,
                List.of(),
                0,
                null,
                Map.of(),
                null,
                false,
                List.of(),
                origin);
    }

    /** The currency that {@code per} or {@code in} names, as it is written. */
    public Optional<String> base() {
        return Optional.ofNullable(per != null ? per : in);
    }

    /** Where the study names it. */
    public Location whereBase() {
        return origin.at(per != null ? "per" : "in");
    }

    public Optional<Character> decimalMark() {
        return Optional.ofNullable(decimal).map(mark -> DECIMAL_MARKS.get(mark.toLowerCase(Locale.ROOT)));
    }

    public Optional<Character> separatorMark() {
        return Optional.ofNullable(separator)
                .map(mark -> mark.length() == 1
                        ? Character.valueOf(mark.charAt(0))
                        : SEPARATORS.get(mark.toLowerCase(Locale.ROOT)));
    }

    public Optional<Charset> charset() {
        try {
            return Optional.ofNullable(encoding)
                    .map(name -> Charset.forName(WIDER_ENCODINGS.getOrDefault(
                            name.toLowerCase(Locale.ROOT).replaceAll("[-_]", ""), name)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    @Override
    public void check(Problems problems) {
        if (download != null && NamedDownload.find(download).isEmpty()) {
            problems.add(origin.at("download"), NamedDownload.whyUnknown(download));
        } else if ((file == null) == (artifact == null)) {
            problems.add(
                    origin.at(),
                    "a source needs either 'file' or 'artifact', and not both."
                            + (file == null ? " Or name data to fetch, as in 'download: ecb'." : ""));
        }
        if (artifact != null && !artifact.matches("[^: /\\\\]+(:[^: /\\\\]+){2,4}")) {
            problems.add(
                    origin.at("artifact"),
                    "write the artifact as group:artifact:version, not " + Words.quote(artifact) + ".");
        }
        if (url != null && file == null) {
            problems.add(origin.at("url"), "a source with a 'url' needs a 'file' to download to.");
        }
        if (url != null && file != null && Language.ofFile(file).isPresent()) {
            problems.add(
                    origin.at("file"),
                    "a download must not be saved as a script, which a build might then run. Give the file another extension.");
        }
        if (url == null && !headers.isEmpty()) {
            problems.add(origin.at("headers"), "'headers' are sent with a 'url', and this source has none.");
        }
        if (per != null && in != null) {
            problems.add(origin.at("in"), "'per' and 'in' are opposite quote directions. Keep one.");
        }
        base().filter(base -> !base.matches("[A-Za-z]{3}"))
                .ifPresent(base -> problems.add(
                        whereBase(),
                        "expected a three-letter currency code such as USD, not " + Words.quote(base) + "."));
        if (sha256 != null && !sha256.matches("\\p{XDigit}{64}")) {
            problems.add(
                    origin.at("sha256"), "a sha256 checksum has 64 hexadecimal digits. The validate goal prints it.");
        }
        if (decimal != null && decimalMark().isEmpty()) {
            problems.add(origin.at("decimal"), "'decimal' must be point or comma, not " + Words.quote(decimal) + ".");
        }
        if (separator != null && separatorMark().isEmpty()) {
            problems.add(origin.at("separator"), "'separator' must be one character, tab or space.");
        }
        if (encoding != null && charset().isEmpty()) {
            problems.add(
                    origin.at("encoding"),
                    "unknown encoding " + Words.quote(encoding) + ". Common ones are UTF-8, UTF-16 and windows-1252.");
        }
    }
}
