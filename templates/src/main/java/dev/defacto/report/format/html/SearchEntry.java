package dev.defacto.report.format.html;

import dev.defacto.basket.BasketResult;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.method.Result;
import dev.defacto.regimes.RegimeResult;
import dev.defacto.report.document.Report;
import dev.defacto.spec.Warning;
import dev.defacto.study.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A currency that the report's search knows.
 *
 * @param names the others by which it is found
 * @param reason why it has no page; empty if it has one
 */
record SearchEntry(String currency, String country, String names, String reason) {
    private static SearchEntry of(String currency, String country, String reason) {
        return new SearchEntry(currency, country, String.join(", ", Nations.aliases(currency)), reason);
    }

    /** Those with a page, by name. */
    static List<SearchEntry> countries(Report report) {
        Map<String, String> labels = new TreeMap<>();
        report.chapters().stream()
                .flatMap(chapter -> chapter.findings().stream())
                .forEach(finding -> labels.putIfAbsent(finding.currency(), finding.country()));
        return labels.entrySet().stream()
                .map(label -> of(label.getKey(), label.getValue(), ""))
                .sorted(Comparator.comparing(SearchEntry::country))
                .toList();
    }

    /** The currencies that others are measured against, and those that were left out. */
    static List<SearchEntry> pageless(Report report, List<SearchEntry> countries) {
        Map<String, String> reasons = new TreeMap<>();
        for (Outcome.AnalysisResults analysis : report.outcome().analyses()) {
            for (Warning warning : analysis.cautions()) {
                warning.currencies().forEach(code -> reasons.putIfAbsent(code, leftOut(code, warning)));
            }
            analysis.results().stream()
                    .flatMap(result -> Stream.concat(Stream.ofNullable(result.numeraire()), anchors(result)))
                    .distinct()
                    .forEach(
                            code -> reasons.put(
                                    code,
                                    Currencies.label(code)
                                            + " is an anchor or numeraire in this study: other currencies are measured against it, and it has no page."));
        }
        countries.forEach(country -> reasons.remove(country.currency()));
        return reasons.entrySet().stream()
                .map(reason -> of(reason.getKey(), Currencies.label(reason.getKey()), reason.getValue()))
                .toList();
    }

    private static String leftOut(String currency, Warning warning) {
        String replaced = Nations.issuerOf(currency).stream()
                .flatMap(nation -> nation.former().stream()
                        .filter(former -> former.currency().equals(currency))
                        .map(former -> " The " + nation.currencyOn(former.replaced()) + " replaced it on "
                                + former.replaced() + "."))
                .findFirst()
                .orElse("");
        return Currencies.label(currency) + " has no results." + replaced + " Warning: " + warning.text();
    }

    private static Stream<String> anchors(Result result) {
        if (result instanceof ClassifyResult classified) {
            return Stream.concat(
                    classified.settings().floaters().stream(),
                    classified.segments().stream()
                            .map(ClassifyResult.Segment::reference)
                            .filter(Currencies::isCode));
        }
        Result fitted = result instanceof RegimeResult regimes ? regimes.basket() : result;
        return fitted instanceof BasketResult basket
                ? basket.segments().get(0).weights().keySet().stream()
                : Stream.empty();
    }
}
