package dev.defacto.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Data that a study can ask for by name.
 *
 * @param rows the value to keep in each of these columns
 */
record NamedDownload(
        String url, String file, @Nullable String per, Map<String, String> rows, String citation, String licence) {
    private static final Pattern WORLD_BANK = Pattern.compile("(?i)worldbank:\\h*([A-Z0-9][A-Z0-9._]{1,60})");

    static Optional<NamedDownload> find(String name) {
        Matcher indicator = WORLD_BANK.matcher(name);
        if (indicator.matches()) {
            return Optional.of(worldBank(indicator.group(1).toUpperCase(Locale.ROOT)));
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "ecb" ->
                Optional.of(new NamedDownload(
                        "https://www.ecb.europa.eu/stats/eurofxref/eurofxref-hist.zip",
                        "data/eurofxref-hist.zip",
                        "EUR",
                        Map.of(),
                        "European Central Bank, euro foreign exchange reference rates",
                        "Free to reuse, unmodified, with the source named"));
            case "bis-daily" -> Optional.of(bis(Map.of("FREQ", "D")));
            case "bis-monthly" -> Optional.of(bis(Map.of("FREQ", "M", "COLLECTION", "E")));
            default -> Optional.empty();
        };
    }

    private static NamedDownload bis(Map<String, String> rows) {
        return new NamedDownload(
                "https://data.bis.org/static/bulk/WS_XRU_csv_col.zip",
                "data/WS_XRU_csv_col.zip",
                null,
                rows,
                "Bank for International Settlements, bilateral exchange rates",
                "Free to reuse with the BIS named");
    }

    /** The monthly database has codes without dots, and gives months only for a range of months. It times out on large pages. */
    private static NamedDownload worldBank(String indicator) {
        boolean monthly = !indicator.contains(".");
        return new NamedDownload(
                "https://api.worldbank.org/v2/country/all/indicator/" + indicator + "?format=json&"
                        + (monthly ? "source=15&date=1987M01:2050M12&per_page=5000" : "per_page=30000"),
                "data/worldbank-" + indicator + ".json",
                null,
                Map.of(),
                "World Bank, " + (monthly ? "Global Economic Monitor, " : "") + "indicator " + indicator,
                monthly ? "The World Bank's terms of use for datasets" : "CC BY 4.0");
    }

    /** The study's own filters, and ours for the columns that it leaves alone. */
    Map<String, List<String>> rowsWith(Map<String, List<String>> stated, boolean averages) {
        Map<String, List<String>> all = new LinkedHashMap<>();
        new TreeMap<>(rows).forEach((column, value) -> {
            if (stated.keySet().stream().noneMatch(column::equalsIgnoreCase)) {
                all.put(column, List.of(averages && column.equals("COLLECTION") ? "A" : value));
            }
        });
        all.putAll(stated);
        return Collections.unmodifiableMap(all);
    }

    static String whyUnknown(String name) {
        return "there is no download " + Words.quote(name)
                + ". The choices are ecb, bis-daily, bis-monthly and worldbank: with an indicator's code, as in 'download: \"worldbank:FI.RES.TOTL.CD\"'."
                + " For other data, such as FRED's and the IMF's, whose terms restrict downloads, give 'url' and 'file'.";
    }
}
