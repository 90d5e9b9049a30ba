package dev.defacto.tabulate;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.panel.CountryVerdictsMethod;
import dev.defacto.method.Country;
import dev.defacto.method.Planning;
import dev.defacto.method.Scope;
import dev.defacto.method.Task;
import dev.defacto.spec.Analysis;
import dev.defacto.spec.Problems;
import java.time.YearMonth;
import java.util.List;

/**
 * The anchors that {@code countries: all} leaves out of an analysis. A weighted world needs their countries.
 *
 * @param classifications the tasks that give their verdicts, if the analysis gives verdicts
 */
record AnchorCountries(List<String> currencies, List<Task> classifications) {
    static final AnchorCountries NONE = new AnchorCountries(List.of(), List.of());

    /** Takes the planning of the tabulated analysis, whose faults are its own to report. */
    static AnchorCountries of(Planning tabulated) {
        Analysis analysis = tabulated.analysis();
        Problems ignored = new Problems();
        Scope scope = tabulated.scopeOf(
                requireNonNullElse(analysis.anchors(), tabulated.study().anchors()), analysis.origin(), ignored);
        List<String> currencies =
                scope.countries().stream().map(Country::currency).toList();
        return new AnchorCountries(
                currencies,
                analysis.options() instanceof ClassifyOptions options
                        ? ignored.attempt(() -> new CountryVerdictsMethod().plan(scope, options))
                                .orElse(List.of())
                        : List.of());
    }

    /** Before the euro, its members count by their own currencies. */
    static boolean existed(String anchor, YearMonth month) {
        return !anchor.equals("EUR") || month.getYear() >= 1999;
    }
}
