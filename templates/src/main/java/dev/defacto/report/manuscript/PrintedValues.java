package dev.defacto.report.manuscript;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.report.ManuscriptValues;
import dev.defacto.report.ManuscriptValues.Alias;
import dev.defacto.report.ManuscriptValues.Value;
import dev.defacto.report.compose.Chapter;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Study;
import dev.defacto.study.Runner;
import dev.defacto.study.results.PValueNode;
import dev.defacto.study.results.ResultIndex;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;

/** Gives every value of the results its key, and its text for a sentence. */
public final class PrintedValues {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d\u00a0MMMM yyyy", Locale.ENGLISH);
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private static final Pattern TEX_SYNTAX = Pattern.compile("[\\\\{}%^\\p{Cc}]");

    private PrintedValues() {}

    /** A study's name with a hyphen for each character that TeX might not take as text. */
    public static String prefixOf(String study) {
        return study.replaceAll("[^A-Za-z0-9._]", "-");
    }

    static ManuscriptValues of(Report report, JsonNode results, List<String> countryTables) {
        Study study = report.study();
        Map<String, String> aliases = new LinkedHashMap<>();
        List<Value> values = new ArrayList<>();
        for (String id : study.analyses().keySet()) {
            int digits = digits(id, study);
            JsonNode analysis = results.path("analyses").path(id);
            BiConsumer<String, JsonNode> add = (key, leaf) -> values.add(value(key, leaf, digits));
            ResultIndex.forEachValue(id + "[all]", analysis.path("overall"), add);
            if (analysis.has("overall")) {
                aliases.put(id + "[all]", id + "[all]");
            }
            for (JsonNode result : analysis.path("results")) {
                String currency = result.path("currency").asText();
                String name = Runner.name(id, currency, result.path("numeraire").textValue());
                aliases.putIfAbsent(Runner.name(id, currency, null), name);
                aliases.put(name, name);
                ResultIndex.forEachValue(name, result, add);
                addSince(name, result.path(ResultKey.PERIODS), values);
            }
        }
        results.path("values").properties().forEach(own -> {
            // The macros take a key to have a name that ends with a bracket.
            aliases.put(own.getKey() + "]", own.getKey() + "]");
            values.add(value(own.getKey(), own.getValue(), study.presentation().digits()));
        });
        study.own().periods().forEach((name, date) -> {
            String key = KeyedValues.NAMED_PERIOD + name;
            aliases.put(key + "]", key + "]");
            values.add(new Value(key, DATE.format(date), ""));
        });
        Function<Boolean, List<String>> ids = tables -> report.chapters().stream()
                .flatMap(Chapter::exhibits)
                .filter(placed -> placed.table() == tables)
                .map(placed -> placed.placement().id())
                .toList();
        return new ManuscriptValues(
                prefixOf(report.outcome().plan().file().name()),
                aliases.entrySet().stream()
                        .map(alias -> new Alias(alias.getKey(), alias.getValue()))
                        .toList(),
                values,
                new KeyedValues(values).periods(),
                ListUtils.union(ids.apply(true), countryTables),
                ids.apply(false));
    }

    /** What follows "since" in a sentence about the latest period. The only period may have begun before the sample did. */
    private static void addSince(String result, JsonNode periods, List<Value> values) {
        JsonNode from = periods.path(periods.size() - 1).path("from");
        if (from.isTextual()) {
            String date = DATE.format(LocalDate.parse(from.asText()));
            values.add(new Value(result + ".since", periods.size() == 1 ? "at least " + date : date, ""));
        }
    }

    static LocalDate date(Value printed) {
        return LocalDate.parse(printed.text(), DATE);
    }

    /** A variant follows its analysis unless it has digits of its own. */
    static int digits(String id, Study study) {
        return Stream.concat(Stream.of(id), study.parentOf(id).stream())
                .flatMap(one -> Stream.ofNullable(
                        requireNonNull(study.analyses().get(one)).presentation().digits()))
                .findFirst()
                .orElse(study.presentation().digits());
    }

    private static Value value(String key, JsonNode leaf, int digits) {
        if (leaf.isIntegralNumber()) {
            return new Value(key, Digits.isYear(key) ? leaf.asText() : Digits.count(leaf.longValue()), leaf.asText());
        }
        if (leaf.isNumber()) {
            double number = leaf.doubleValue();
            // A small number keeps two significant digits rather than printing as zero.
            int decimals = Math.abs(number) < 1e-9 || Math.abs(number) >= Math.pow(10, -digits)
                    ? digits
                    : Digits.decimalsFor(number, 2);
            return new Value(
                    key,
                    leaf instanceof PValueNode ? Digits.pValue(number) : Digits.fixed(number, decimals),
                    Digits.full(number).replace('E', 'e'));
        }
        String text = leaf.isBoolean() ? (leaf.booleanValue() ? "yes" : "no") : leaf.asText();
        return new Value(key, ISO_DATE.matcher(text).matches() ? DATE.format(LocalDate.parse(text)) : text, "");
    }

    /** Less the keys that TeX would read as commands or comments. Each has a twin without its signs. */
    static ManuscriptValues forTex(ManuscriptValues all) {
        List<Value> plain = all.values().stream()
                .filter(value -> !TEX_SYNTAX.matcher(value.key()).find())
                .toList();
        return new ManuscriptValues(all.study(), all.results(), plain, all.periods(), all.tables(), all.figures());
    }

    static String csv(ManuscriptValues all) {
        Csv csv = new Csv("key", "value", "text");
        all.values()
                .forEach(value -> csv.row(
                        value.key(), value.number().isEmpty() ? null : Double.valueOf(value.number()), value.text()));
        return csv.toString();
    }
}
