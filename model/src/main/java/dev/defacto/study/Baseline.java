package dev.defacto.study;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.data.Currencies;
import dev.defacto.spec.Tolerances;
import dev.defacto.spec.Words;
import dev.defacto.study.results.Quantities;
import dev.defacto.study.results.ResultType;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares results with an accepted {@code results.json}. A quantity that every result has, but the baseline lacks,
 * is passed over, so that a baseline stays valid when a later release reports more. One that only some results have,
 * such as an alarm, is a change when it appears. The wording of warnings is not compared.
 */
public final class Baseline {
    private static final String ABSENT = "absent";
    private static final Set<String> IGNORED = Set.of("warnings", "explanation", "sources", "nullValue");

    /** Optional, yet nearly always there since some release. A baseline that has one nowhere is older than that. */
    private static final Set<String> ADDED = Set.of(
            "doubleMax",
            "relativeVolatility",
            "confidence",
            "runnerUp",
            "leftOut",
            "recentBreak",
            "yearlyRate",
            "meanP",
            "skewnessP",
            "excessKurtosisP");

    /** Evidence for the results rather than results; it is listed after them. */
    private static final Set<String> SUPPORTING =
            Set.of("partitions", "sequential", "doubleMax", "breakIntervals", "settings", "sample");

    private record Place(String analysis, String country, String period, List<String> path, ResultType type) {
        Place into(String step) {
            return new Place(
                    analysis,
                    country,
                    period,
                    Stream.concat(path.stream(), Stream.of(step)).toList(),
                    type.into(step));
        }
    }

    private final JsonNode accepted;
    private final Tolerances tolerances;
    private final List<Change> main = new ArrayList<>();
    private final List<Change> supporting = new ArrayList<>();

    private Baseline(JsonNode accepted, Tolerances tolerances) {
        this.accepted = accepted;
        this.tolerances = tolerances;
    }

    public static List<Change> compare(JsonNode accepted, JsonNode present, Tolerances tolerances) {
        Baseline baseline = new Baseline(accepted, tolerances);
        Map<List<String>, JsonNode> before = byName(accepted);
        Map<List<String>, JsonNode> now = byName(present);
        Stream.concat(now.keySet().stream(), before.keySet().stream())
                .distinct()
                .forEach(name -> {
                    JsonNode old = before.get(name);
                    JsonNode current = now.get(name);
                    if (old == null || current == null) {
                        baseline.main.add(new Change(
                                name.get(0),
                                name.get(1),
                                "",
                                "the result",
                                old == null ? ABSENT : "present",
                                current == null ? ABSENT : "present"));
                    } else {
                        ResultType type = current.has("currency")
                                ? ResultType.of(Methods.named(present.path("analyses")
                                        .path(name.get(0))
                                        .path("method")
                                        .asText()))
                                : ResultType.UNKNOWN;
                        baseline.compare(new Place(name.get(0), name.get(1), "", List.of(), type), old, current);
                    }
                });
        baseline.compareValues(accepted.path("values"), present.path("values"));
        return Stream.concat(baseline.main.stream(), baseline.supporting.stream())
                .toList();
    }

    private void compareValues(JsonNode before, JsonNode now) {
        Stream.concat(now.properties().stream(), before.properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !agree(before.path(name), now.path(name)))
                .forEach(name -> main.add(new Change(
                        "values",
                        "",
                        "",
                        name,
                        before.has(name) ? shown(before.path(name)) : ABSENT,
                        now.has(name) ? shown(now.path(name)) : ABSENT)));
    }

    private static Map<List<String>, JsonNode> byName(JsonNode root) {
        Map<List<String>, JsonNode> results = new LinkedHashMap<>();
        root.path("analyses")
                .properties()
                .forEach(analysis -> analysis.getValue().path("results").forEach(result -> {
                    String numeraire = result.has("numeraire")
                            ? " in " + result.path("numeraire").asText()
                            : "";
                    results.put(
                            List.of(
                                    analysis.getKey(),
                                    Currencies.label(result.path("currency").asText()) + numeraire),
                            result);
                }));
        root.path("analyses").properties().stream()
                .filter(analysis -> analysis.getValue().has("overall"))
                .forEach(analysis -> results.put(
                        List.of(analysis.getKey(), "All countries"),
                        analysis.getValue().path("overall")));
        return results;
    }

    private void compare(Place place, JsonNode old, JsonNode now) {
        if (now.isMissingNode()) {
            report(place, old.isValueNode() ? shown(old) : "present", ABSENT);
        } else if (old.isObject()) {
            old.properties().stream()
                    .filter(field -> !IGNORED.contains(field.getKey()))
                    .forEach(field -> compare(place.into(field.getKey()), field.getValue(), now.path(field.getKey())));
            now.properties().stream()
                    .filter(field -> !old.has(field.getKey()) && isNews(place, field.getKey()))
                    .forEach(field -> report(
                            place.into(field.getKey()),
                            "none",
                            field.getValue().isValueNode() ? shown(field.getValue()) : "present"));
        } else if (old.isArray()) {
            compareLists(place, old, now);
        } else if (!agree(old, now)) {
            report(place, shown(old), shown(now));
        }
    }

    private boolean isNews(Place place, String key) {
        return !IGNORED.contains(key)
                && !place.type().alwaysHas(key)
                && !(ADDED.contains(key)
                        && accepted.path("analyses").path(place.analysis()).findValue(key) == null);
    }

    private void compareLists(Place place, JsonNode old, JsonNode now) {
        if (old.size() != now.size()) {
            report(place, listed(old), listed(now));
        }
        for (int i = 0; i < old.size(); i++) {
            JsonNode item = old.get(i);
            boolean isPeriod =
                    item.has("from") && item.has("to") && !place.path().contains("breakIntervals");
            Place inner = isPeriod
                    ? new Place(
                            place.analysis(),
                            place.country(),
                            period(item),
                            place.path().subList(0, place.path().size() - 1),
                            place.into("").type())
                    : place.into(String.valueOf(i));
            if (old.size() == now.size()) {
                compare(inner, item, now.get(i));
            } else if (isPeriod) {
                // Positions have shifted, so only periods that kept their dates can be compared.
                now.valueStream()
                        .filter(other -> period(other).equals(period(item)))
                        .forEach(other -> compare(inner, item, other));
            }
        }
    }

    private static String period(JsonNode segment) {
        return segment.path("from").asText() + " to " + segment.path("to").asText();
    }

    private static String listed(JsonNode list) {
        return list.path(0).isObject()
                ? list.size() + " in number"
                : Words.list(list.valueStream().map(Baseline::shown).toList());
    }

    private boolean agree(JsonNode old, JsonNode now) {
        if (old.isNumber() && now.isNumber()) {
            return Math.abs(now.doubleValue() - old.doubleValue())
                    <= tolerances.absolute() + tolerances.relative() * Math.abs(old.doubleValue());
        }
        try {
            return old.equals(now)
                    || Math.abs(ChronoUnit.DAYS.between(LocalDate.parse(old.asText()), LocalDate.parse(now.asText())))
                            <= tolerances.days();
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private static String shown(JsonNode value) {
        return value.isFloatingPointNumber()
                ? value.decimalValue()
                        .round(new MathContext(8))
                        .stripTrailingZeros()
                        .toString()
                : value.asText();
    }

    private void report(Place place, String before, String now) {
        (place.path().stream().anyMatch(SUPPORTING::contains) ? supporting : main)
                .add(new Change(
                        place.analysis(),
                        place.country(),
                        place.period(),
                        Quantities.describe(place.path()),
                        before,
                        now));
    }
}
