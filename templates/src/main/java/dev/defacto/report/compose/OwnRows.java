package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.Currencies;
import dev.defacto.method.Result;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.script.ScriptMethod;
import dev.defacto.script.ScriptResult;
import dev.defacto.spec.Keyword;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableSpec;
import dev.defacto.study.results.ResultIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the star in the columns of an author's table stands for: countries, groups or the periods of one country. */
final class OwnRows {
    /** A row with its usual label, and the subheading that it stands under unless the study gives others. */
    record Row(String heading, String label, boolean total) {}

    enum Kind implements Keyword {
        COUNTRIES("Country"),
        GROUPS("Group"),
        PERIODS("Period");

        final String stub;

        Kind(String stub) {
            this.stub = stub;
        }

        static Kind of(ResultKey key, ResultIndex results) {
            int star = key.path().indexOf(ResultKey.EACH);
            if (star < 0 || isScriptByCurrency(key, results)) {
                return COUNTRIES;
            }
            return star > 0 && key.path().get(star - 1).equals(ResultKey.PERIODS) ? PERIODS : GROUPS;
        }

        /** A script may name its models or terms by currencies. */
        private static boolean isScriptByCurrency(ResultKey key, ResultIndex results) {
            if (!(results.analysis(key.analysis()).step().method() instanceof ScriptMethod)) {
                return false;
            }
            List<String> names = results.each(key);
            return !names.isEmpty()
                    && names.stream().allMatch(name -> Currencies.isCode(name) && Currencies.isListed(name));
        }
    }

    private final TableSpec spec;
    private final Kind kind;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    /** The study's names of periods, which are rows only if they are listed. */
    private final Map<String, Row> named = new LinkedHashMap<>();

    OwnRows(TableSpec spec, List<ResultKey> all, ResultIndex results, Study study) {
        this.spec = spec;
        List<ResultKey> starred = all.stream().filter(ResultKey::isForEach).toList();
        kind = starred.isEmpty() ? Kind.COUNTRIES : Kind.of(starred.get(0), results);
        for (ResultKey key : starred.isEmpty() ? all : starred) {
            if (Kind.of(key, results) != kind) {
                throw new Refusal(
                        spec.origin().at("columns"),
                        "the * stands for " + kind.word() + " in '" + starred.get(0) + "', and for "
                                + Kind.of(key, results).word() + " in '" + key + "'. A table has one kind of row.");
            }
            Section<Result> section = Section.of(List.of(results.analysis(key.analysis())), study);
            for (String one : key.isForEach() ? results.each(key) : results.currencies(key.analysis())) {
                rows.computeIfAbsent(one, none -> switch (kind) {
                    case COUNTRIES -> new Row("", section.labels().getOrDefault(one, Currencies.label(one)), false);
                    case GROUPS ->
                        results.group(key, one)
                                .map(group -> new Row(group.heading(), group.row(), group.isTotal()))
                                .orElse(new Row(
                                        "",
                                        section.first() instanceof ScriptResult ? one : SharedWords.capitalised(one),
                                        results.isTotal(key, one)));
                    case PERIODS -> new Row("", String.valueOf(Integer.parseInt(one) + 1), false);
                });
            }
        }
        if (kind == Kind.PERIODS) {
            study.own()
                    .periods()
                    .keySet()
                    .forEach(name -> named.put(name, new Row("", SharedWords.capitalised(name), false)));
        }
    }

    Kind kind() {
        return kind;
    }

    Row get(String id) {
        return requireNonNull(rows.getOrDefault(id, named.get(id)));
    }

    /** The rows that the study asks for, by subheading. */
    Map<String, List<String>> chosen(Problems problems) {
        Map<String, List<String>> chosen = new LinkedHashMap<>();
        spec.rows().forEach((heading, names) -> {
            Location where = spec.origin().at("rows", heading);
            String word = names.size() == 1 ? names.get(0) : "";
            if (!word.equals("all") && Stream.of(Kind.values()).map(Kind::word).noneMatch(word::equals)) {
                chosen.put(
                        heading,
                        CountryList.resolve(
                                names,
                                Stream.concat(rows.keySet().stream(), named.keySet().stream())
                                        .toList(),
                                where,
                                problems));
                return;
            }
            if (!word.equals("all")
                    && !word.equals(kind.word())
                    && spec.origin().states("rows")) {
                problems.add(
                        where,
                        "the * in the columns stands for " + kind.word() + ". Write 'rows: " + kind.word()
                                + "', or move it, as in fw[*].observations, regions[all].groups.*.fixed or fw[KRW].segments.*.weights.USD.");
            }
            rows.forEach((id, row) -> chosen.computeIfAbsent(
                            heading.isEmpty() ? row.heading() : heading, none -> new ArrayList<>())
                    .add(id));
        });
        return chosen;
    }
}
