package dev.defacto.report.present;

import dev.defacto.data.Currencies;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Study;
import dev.defacto.spec.Style;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a study's tables and figures call each currency's country. */
public final class CountryNames {
    private CountryNames() {}

    /** Of the analyses' currencies and the study's anchors. A country's own entry comes before the study's labels. */
    static Map<String, String> of(List<Outcome.AnalysisResults> analyses, Study study) {
        Style style = study.presentation();
        Map<String, String> names = new HashMap<>();
        Map<String, String> given = new HashMap<>();
        study.anchors().forEach(anchor -> names.put(anchor, Currencies.label(anchor)));
        analyses.stream()
                .flatMap(analysis -> analysis.step().countries().stream())
                .forEach(country -> {
                    names.put(country.currency(), Currencies.label(country.currency()));
                    if (!country.label().equals(names.get(country.currency()))) {
                        given.putIfAbsent(country.currency(), country.label());
                    }
                });
        style.labels()
                .forEach((name, label) -> names.keySet().stream()
                        .filter(currency -> Currencies.denotes(name, currency))
                        .forEach(currency -> given.putIfAbsent(currency, label)));
        if (!style.currencyCodes()) {
            names.replaceAll((currency, name) -> name.replace(" (" + currency + ")", ""));
        }
        names.putAll(given);
        // A country that has had two currencies keeps their codes.
        List<String> all = List.copyOf(names.values());
        names.replaceAll(
                (currency, name) -> Collections.frequency(all, name) > 1 ? name + " (" + currency + ")" : name);
        return names;
    }

    /** Refuses a label of the study that is for none of its countries. */
    public static void check(List<Outcome.AnalysisResults> analyses, Study study, Problems problems) {
        Set<String> labelled = study.presentation().labels().keySet();
        if (labelled.isEmpty()) {
            return;
        }
        Set<String> known = new TreeSet<>(of(analyses, study).keySet());
        for (String name : labelled) {
            if (known.stream().noneMatch(currency -> Currencies.denotes(name, currency))) {
                problems.add(
                        study.origin().at("presentation", "labels", name),
                        Words.quote(name) + " is no country of the study. " + Words.suggest(name, known));
            }
        }
    }
}
