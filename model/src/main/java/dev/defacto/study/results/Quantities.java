package dev.defacto.study.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Says in words what a path of {@code results.json} leads to. */
public final class Quantities {
    /** Applied in order to the path, written with spaces between its steps. */
    private static final List<Map.Entry<String, String>> WORDING = List.of(
            Map.entry("^basket (.+)", "$1 (basket)"),
            Map.entry("weights (\\S+)", "weight of $1"),
            Map.entry("^partitions (\\d+) (.+)", "$2 of the best $1-break partition"),
            Map.entry("^sequential (\\d+) (.+)", "$2 of the test for more than $1 breaks"),
            Map.entry("^models (\\S+) (.+)", "$2 ($1 model)"),
            Map.entry("^specifications (\\S+) (.+)", "$2 (specification $1)"),
            Map.entry("^zones (\\S+) (.+)", "$2 in the $1 zone"),
            Map.entry(" estimate\\b", ""),
            Map.entry("^(.+) se\\b", "standard error of the $1"),
            Map.entry("^(.+) p\\b", "p-value of the $1"),
            Map.entry("^p(?= |$)", "p-value"),
            Map.entry("^(.+) q0?(\\d+)\\b", "$2% quantile of $1"),
            Map.entry("^breaks( \\d+)?", "break date"),
            Map.entry("^segments", "periods"),
            Map.entry("^from\\b", "first date"),
            Map.entry("^to\\b", "last date"),
            Map.entry("\\bssr\\b", "sum of squares"),
            Map.entry("rSquared", "R-squared"));

    private static final Pattern CAPITAL_IN_WORD = Pattern.compile("(?<=[a-z])[A-Z]");

    /** The paths of numbers that are read as percentages. */
    private static final Pattern SHARE = Pattern.compile(
            "(.* )?(appreciation|depreciation|confidence|drift|spread|relativeVolatility|agreement|absorbed|frequency\\w*|realignments \\S+ size|within \\S+|premium \\S+)"
                    + "|(groups|years|anchors|anchorYears|blocs|blocYears|transitionShares) .*");

    private Quantities() {}

    public static boolean isShare(List<String> path) {
        return SHARE.matcher(String.join(" ", path)).matches();
    }

    public static String describe(List<String> path) {
        String text = String.join(" ", path);
        for (Map.Entry<String, String> rule : WORDING) {
            text = text.replaceFirst(rule.getKey(), rule.getValue());
        }
        return CAPITAL_IN_WORD
                .matcher(text)
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
    }
}
