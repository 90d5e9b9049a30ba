package dev.defacto.report.present.pressure;

import static java.util.Objects.requireNonNull;

import dev.defacto.pressure.PressureResult;
import dev.defacto.pressure.PressureResult.Checks;
import dev.defacto.pressure.PressureResult.Fit;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables that set the countries' baseline pressure weights side by side. */
final class PressureTables {
    private PressureTables() {}

    static Table checks(Section<PressureResult> section, List<PressureResult> results) {
        List<Fit> fits = results.stream().map(PressureResult::baselineFit).toList();
        PanelBuilder<Fit> panel = new PanelBuilder<>();
        IdentityHashMap<Fit, Checks> checksOf = new IdentityHashMap<>();
        for (PressureResult result : results) {
            panel.item(List.of(section.label(result)), result.baselineFit());
            checksOf.put(result.baselineFit(), result.checks());
        }
        PressureRows rows = new PressureRows(panel, fits);
        rows.weights();
        rows.constant();
        rows.persistence();
        panel.group();
        BiConsumer<String, Function<Checks, @Nullable Double>> check = (label, p) ->
                panel.row(label, label, fit -> Cell.bracketedP(p.apply(requireNonNull(checksOf.get(fit)))));
        check.accept("No break in any parameter", Checks::breakP);
        check.accept("No break in w", Checks::weightBreakP);
        check.accept("w independent of i", Checks::varyingWeightP);
        check.accept("No nonlinear terms", Checks::nonlinearityP);
        BiConsumer<String, Function<PressureResult.Homogeneity, @Nullable Double>> alike = (which, p) ->
                check.accept("Countries alike" + which, c -> c.homogeneity() == null ? null : p.apply(c.homogeneity()));
        alike.accept("", PressureResult.Homogeneity::allP);
        alike.accept(" in w", PressureResult.Homogeneity::weightP);
        alike.accept(" in α", PressureResult.Homogeneity::constantP);
        alike.accept(" in ρ", PressureResult.Homogeneity::rhoP);
        alike.accept(" in λ", PressureResult.Homogeneity::lambdaP);
        panel.group();
        rows.strength();
        String dates =
                section.with(results).each(result -> result.checks().breakDate().toString());
        Notes notes = section.notes("The break follows " + dates + ".")
                .addIf(
                        section.any(result -> result.checks().varyingWeightP() != null),
                        "The test of w against i imposes ρ = 1.")
                .add("The nonlinear terms are Δs(t−1) squared and its product with x(t−1).")
                .add(PressureRows.notes(fits));
        return new Table(
                "checks",
                "Sensitivity and diagnostics of the baseline pressure weights",
                panel.itemsAsColumns(),
                notes);
    }

    static Table otherWeights(Section<PressureResult> section, List<PressureResult> results) {
        Section<PressureResult> ordered = section.with(results);
        List<Panel> panels = new ArrayList<>();
        for (String component : ordered.union(result -> result.otherWeights().keySet())) {
            Function<PressureResult, PressureResult.OtherWeights> other =
                    result -> requireNonNull(result.otherWeights().get(component));
            panels.add(ordered.where(result -> result.otherWeights().containsKey(component))
                    .items()
                    .column("Baseline", result -> PressureRows.weight(result.baselineFit(), component))
                    .column("Eichengreen–\nRose–Wyplosz", other.andThen(w -> Cell.number(w.eichengreenRoseWyplosz())))
                    .column("Principal\ncomponent", other.andThen(w -> Cell.number(w.principalComponent())))
                    .column("Girton–\nRoper", other.andThen(w -> Cell.count(Math.round(w.girtonRoper()))))
                    .itemsAsRows("")
                    .titled("The " + component + " component"));
        }
        Notes notes = section.notes(
                        "Each index gives the depreciation a weight of one. Eichengreen, Rose and Wyplosz use the ratio of standard deviations; the principal component is the first of the correlation matrix; Girton and Roper's model has only reserves.")
                .addIf(
                        section.any(result -> result.baselineFit().weak()),
                        "Where the baseline instruments are weak, the stars are from the Anderson–Rubin test.");
        return new Table("weights", "Pressure weights by method", panels, notes);
    }
}
