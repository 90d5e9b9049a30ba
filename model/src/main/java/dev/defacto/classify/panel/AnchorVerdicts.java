package dev.defacto.classify.panel;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.rates.Histories;
import dev.defacto.classify.rates.History;
import dev.defacto.classify.rules.Classifier;
import dev.defacto.method.Country;
import dev.defacto.method.Scope;
import dev.defacto.spec.Problems;
import dev.defacto.stats.NotIdentified;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The anchors that {@code countries: all} leaves out of an analysis. A panel of countries and a weighted world need them.
 *
 * @param histories those of the anchors that can be classified, if the analysis gives verdicts
 */
public record AnchorVerdicts(
        List<String> currencies,
        List<History> histories,
        @Nullable ClassifyOptions options) {
    public static final AnchorVerdicts NONE = new AnchorVerdicts(List.of(), List.of(), null);

    /** An anchor that cannot be classified is no fault. */
    public static AnchorVerdicts of(Scope analysis) {
        if (!analysis.takesAll() || analysis.anchorNames().isEmpty()) {
            return NONE;
        }
        Scope scope = analysis.ofCurrencies(
                analysis.anchorNames(), analysis.analysis().origin(), new Problems());
        List<String> currencies =
                scope.countries().stream().map(Country::currency).toList();
        return analysis.analysis().options() instanceof ClassifyOptions options
                ? new AnchorVerdicts(currencies, scope.forEachCountry(new Histories(scope, options)::of), options)
                : new AnchorVerdicts(currencies, List.of(), null);
    }

    public List<ClassifyResult> classify() {
        return histories.stream()
                .flatMap(history -> new Problems()
                                .attempt(() -> NotIdentified.attempt(() -> Classifier.classify(
                                        history,
                                        requireNonNull(options),
                                        options.origin().at())))
                                .flatMap(result -> result)
                                .stream())
                .toList();
    }

    /** Before the euro, its members count by their own currencies. */
    public static boolean existed(String anchor, YearMonth month) {
        return !anchor.equals("EUR") || month.getYear() >= 1999;
    }
}
