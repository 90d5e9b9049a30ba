package dev.defacto.classify;

import dev.defacto.data.Currencies;
import dev.defacto.spec.Checked;
import dev.defacto.spec.Key;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Origin;
import dev.defacto.spec.Problems;
import dev.defacto.spec.SourceSpec;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keys of the method {@code classify}. */
public record ClassifyOptions(
        @Key(value = "Whose rule gives the verdicts.", orElse = "defacto")
        Rule rule,

        @Key(value = "The limits between the regimes.", orElse = "{}")
        Thresholds thresholds,

        @Key(
                value =
                        "Further anchors, each taken only for a tight peg or in a basket, and only if the data have it.",
                orElse = "[ZAR, INR, SGD, AUD, NZD, CHF, HKD, CNY, FRF]")
        List<String> regionalAnchors,

        @Key(
                value = "The free floats whose rates against each other are the yardstick of volatility.",
                orElse = "[USD, EUR, JPY, GBP]")
        List<String> floaters,

        @Key(value = "For each currency, the days on which a new regime is known to begin.", orElse = "{}")
        Map<String, List<LocalDate>> dates,

        @Key(value = "Published classifications to compare the verdicts with, by ID.", orElse = "{}", ids = true)
        Map<String, Published> against,

        Origin origin)
        implements Checked {

    /** A way to turn rates into verdicts. */
    public enum Rule implements Keyword {
        DEFACTO,
        /** The IMF's tests of a stabilized and of a crawl-like arrangement. */
        IMF,
        /** Shambaugh's test of a peg in each calendar year. */
        SHAMBAUGH
    }

    /** The limits between the regimes. Those without a default depend on the rule or on the frequency. */
    public record Thresholds(
            @Key(
                    value = "A peg or crawl keeps four in five of its monthly moves within this of its drift.",
                    orElse = "0.75%",
                    fraction = true)
            double fixed,

            @Key(
                    value = "The drift a year from which a tightly held rate is a crawl.",
                    orElse = "1%",
                    share = true,
                    min = 0,
                    strict = true)
            double crawl,

            @Key(
                    value = "The volatility, relative to the floaters', below which a rate is managed.",
                    orElse = "0.45",
                    share = true,
                    min = 0,
                    strict = true)
            double managed,

            @Key(
                    value = "The depreciation a year from which a currency is falling.",
                    orElse = "40%",
                    share = true,
                    min = 0,
                    strict = true)
            double falling,

            @Key(
                    value = "The width of the band of a published rule. Default: 2% for imf, 4% for shambaugh.",
                    fraction = true)
            @Nullable
            Double band,

            @Key(
                    value =
                            "The shortest period in months. Default: 3, or 6 on monthly data, and none for a fall; 6 for the rule imf.",
                    min = 3,
                    max = 120)
            @Nullable
            Integer months,

            Origin origin) {}

    /** The codes of a published classification. */
    public enum Scheme implements Keyword {
        IRR_FINE,
        IRR_COARSE,
        IMF
    }

    /** A file of someone else's verdicts. */
    public record Published(
            @Key("The file, relative to the study.") String file,

            @Key(
                    "Whose codes it holds. With neither this nor classes, they are the words fixed, crawl, managed, floating and falling.")
            @Nullable
            Scheme scheme,

            @Key(
                    "For codes of your own, or beside those of a scheme, the regime or regimes that each admits; [] passes a code over.")
            @Nullable
            Map<String, List<Verdict>> classes,

            @Key("In a long table, the column of codes.") @Nullable
            String column,

            @Key("The sheet of a workbook, by name or by number from 1.") @Nullable
            String sheet,

            @Key("The character encoding, such as windows-1251.") @Nullable
            String encoding,

            @Key("The classification's name in tables.") @Nullable
            String label,

            @Key("How to cite it; printed under tables and in the replication README.") @Nullable
            String citation,

            @Key("The terms under which it is published.") @Nullable
            String licence,

            @Key(value = "Whether the replication archive may include the file.", orElse = "false")
            boolean redistribute,

            Origin origin)
            implements Checked {

        /** The file, as a source that holds no rates. The authors' workbook has a sheet for each of their schemes. */
        public SourceSpec source() {
            String likelySheet = scheme == Scheme.IRR_FINE ? "fine" : scheme == Scheme.IRR_COARSE ? "coarse" : null;
            return SourceSpec.ofTable(
                    file, sheet != null ? sheet : likelySheet, encoding, citation, licence, redistribute, origin);
        }

        @Override
        public void check(Problems problems) {
            source().check(problems);
        }
    }

    /** Whether a regional anchor is tried. The published rules take the French franc only if the study lists it. */
    public boolean tries(String regional) {
        return rule == Rule.DEFACTO || origin.states("regionalAnchors") || !regional.equals("FRF");
    }

    /** The known changes of a currency's regime, in order. */
    public List<LocalDate> datesOf(String currency) {
        return dates.entrySet().stream()
                .filter(entry -> Currencies.code(entry.getKey()).equals(Currencies.code(currency)))
                .flatMap(entry -> entry.getValue().stream())
                .sorted()
                .toList();
    }

    @Override
    public void check(Problems problems) {
        if (rule != Rule.DEFACTO && !dates.isEmpty()) {
            problems.add(origin.at("dates"), "the rule " + rule.word() + " does not use 'dates'. Remove it.");
        }
        for (String currency : dates.keySet()) {
            List<LocalDate> days = datesOf(currency);
            if (IntStream.range(1, days.size())
                    .anyMatch(i ->
                            !days.get(i - 1).plusMonths(2).isBefore(days.get(i).plusDays(1)))) {
                problems.add(
                        origin.at("dates", currency),
                        "the dates of " + currency + " must be at least two months apart. Keep one of each change.");
            }
        }
        List<String> idle = switch (rule) {
            case DEFACTO -> List.of("band");
            case IMF -> List.of("fixed", "managed", "falling");
            case SHAMBAUGH -> List.of("fixed", "crawl", "managed", "falling", "months");
        };
        idle.stream()
                .filter(thresholds.origin()::states)
                .forEach(key -> problems.add(
                        thresholds.origin().at(key),
                        "the rule " + rule.word() + " does not use the threshold '" + key + "'. Remove it."));
        if (floaters.stream().map(Currencies::code).distinct().count() < 2) {
            problems.add(
                    origin.at("floaters"), "'floaters' needs at least two currencies, whose rate is the yardstick.");
        }
    }
}
