package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.pressure.PressureResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables that set the countries' baseline pressure weights side by side. */
final class PressureTables {
    private PressureTables() {}

    static Table checks(Section<PressureResult> section, List<PressureResult> results) {
        List<PressureResult.Fit> fits =
                results.stream().map(PressureResult::baselineFit).toList();
        PressureRows rows = new PressureRows(fits, column -> List.of(section.label(results.get(column))));
        rows.weights();
        rows.estimates("constant", "Constant α", PressureResult.Fit::constant);
        rows.persistence();
        rows.panel().group();
        BiConsumer<String, Function<PressureResult.Checks, @Nullable Double>> check = (label, p) -> rows.panel()
                .row(
                        label,
                        label,
                        column -> Cell.bracketedP(p.apply(results.get(column).checks())));
        check.accept("No break in any parameter", PressureResult.Checks::breakP);
        check.accept("No break in w", PressureResult.Checks::weightBreakP);
        check.accept("w independent of i", PressureResult.Checks::varyingWeightP);
        check.accept("No nonlinear terms", PressureResult.Checks::nonlinearityP);
        check.accept(
                "Countries alike",
                checks -> checks.homogeneity() == null
                        ? null
                        : checks.homogeneity().allP());
        check.accept(
                "Countries alike in w",
                checks -> checks.homogeneity() == null
                        ? null
                        : checks.homogeneity().weightP());
        rows.panel().group();
        rows.strength();
        List<String> notes = new ArrayList<>(List.of("The break follows "
                + Section.each(results, result -> result.checks().breakDate().toString())
                + (results.stream().anyMatch(result -> result.checks().varyingWeightP() != null)
                        ? ". The test of w against i imposes ρ = 1"
                        : "")
                + ". The nonlinear terms are Δs(t−1) squared and its product with x(t−1)."));
        notes.addAll(PressureRows.notes(fits));
        return new Table(
                "checks",
                "Sensitivity and diagnostics of the baseline pressure weights",
                List.of(rows.panel().build("")),
                section.notes(notes.toArray(String[]::new)));
    }

    static Table otherWeights(Section<PressureResult> section, List<PressureResult> results) {
        List<Panel> panels = new ArrayList<>();
        for (String component : results.stream()
                .flatMap(result -> result.otherWeights().keySet().stream())
                .distinct()
                .toList()) {
            PanelBuilder<PressureResult> rows = new PanelBuilder<>(
                    results.stream()
                            .filter(result -> result.otherWeights().containsKey(component))
                            .toList(),
                    result -> List.of(section.label(result)));
            Function<PressureResult, PressureResult.OtherWeights> other =
                    result -> requireNonNull(result.otherWeights().get(component));
            rows.row("iv", "Baseline", result -> PressureRows.weight(result.baselineFit(), component));
            rows.row(
                    "erw",
                    "Eichengreen–\nRose–Wyplosz",
                    result -> Cell.number(other.apply(result).eichengreenRoseWyplosz()));
            rows.row(
                    "pc",
                    "Principal\ncomponent",
                    result -> Cell.number(other.apply(result).principalComponent()));
            rows.row(
                    "gr",
                    "Girton–\nRoper",
                    result -> new Cell.Count(Math.round(other.apply(result).girtonRoper())));
            panels.add(rows.transposed("The " + component + " component", ""));
        }
        String weak = results.stream().anyMatch(result -> result.baselineFit().weak())
                ? " Where the baseline instruments are weak, the stars are from the Anderson–Rubin test."
                : "";
        return new Table(
                "weights",
                "Pressure weights by method",
                panels,
                section.notes(
                        "Each index gives the depreciation a weight of one. Eichengreen, Rose and Wyplosz use the ratio of standard deviations; the principal component is the first of the correlation matrix; Girton and Roper's model has only reserves."
                                + weak));
    }
}
