package dev.defacto.report.present;

import dev.defacto.pressure.Component;
import dev.defacto.pressure.PressureResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows that Klaassen's Tables 1 and 2 share. A column is a fit under its heading. */
final class PressureRows {
    private final List<PressureResult.Fit> fits;
    private final PanelBuilder<Integer> panel;

    PressureRows(List<PressureResult.Fit> fits, IntFunction<List<String>> heading) {
        this.fits = fits;
        panel = new PanelBuilder<>(IntStream.range(0, fits.size()).boxed().toList(), heading::apply);
    }

    PanelBuilder<Integer> panel() {
        return panel;
    }

    void row(String key, String label, Function<PressureResult.Fit, Cell> cell) {
        panel.row(key, label, column -> cell.apply(fits.get(column)));
    }

    /** A row of estimates, whose stars rest on their standard errors. */
    void estimates(String key, String label, Function<PressureResult.Fit, @Nullable Estimate> estimate) {
        row(key, label, fit -> starredIf(fit.hasValidErrors(), estimate.apply(fit)));
    }

    /** Anderson and Rubin's test gives an instrumented weight stars that hold however weak the instruments are. */
    static Cell weight(PressureResult.Fit fit, String component) {
        return starredIf(
                fit.hasValidErrors()
                        || (!fit.sparse() && fit.andersonRubinSets().containsKey(component)),
                fit.weights().get(component));
    }

    private static Cell starredIf(boolean testHolds, @Nullable Estimate estimate) {
        return Cell.estimate(testHolds || estimate == null ? estimate : estimate.withP(null));
    }

    /** Weak instruments make the estimates unreliable, so the Anderson-Rubin sets then come first. */
    void weights() {
        boolean weak = fits.stream().anyMatch(PressureResult.Fit::weak);
        if (weak) {
            confidenceSets();
        }
        for (Component component : Component.values()) {
            row(
                    component == Component.INTEREST ? "w" : "wReserves",
                    "Weight w, " + component.word(),
                    fit -> weight(fit, component.word()));
        }
        if (!weak) {
            confidenceSets();
        }
    }

    private void confidenceSets() {
        for (Component component : Component.values()) {
            boolean only = fits.stream()
                            .flatMap(fit -> fit.weights().keySet().stream())
                            .distinct()
                            .count()
                    == 1;
            row(
                    component == Component.INTEREST ? "set" : "setReserves",
                    "Anderson–Rubin 95% set" + (only ? "" : ", " + component.word()),
                    fit -> Optional.ofNullable(fit.andersonRubinSets().get(component.word()))
                            .<Cell>map(Cell.Intervals::new)
                            .orElse(Cell.BLANK));
        }
    }

    void persistence() {
        row("rho", "Persistence ρ", fit -> restricted(fit.hasValidErrors() && fit.rhoIdentified(), fit.rho()));
        if (!fits.stream().allMatch(PressureResult.Fit::rhoIdentified)) {
            row(
                    "rhoIdentified",
                    Panel.INDENT + "ρ identified",
                    fit -> Cell.word(!fit.rhoIdentified() ? "no" : fit.rho().se() > 0 ? "yes" : null));
        }
        row("lambda", "Relief λ", fit -> restricted(fit.hasValidErrors(), fit.lambda()));
    }

    private static Cell restricted(boolean testHolds, Estimate estimate) {
        return estimate.se() == 0 ? new Cell.Count(Math.round(estimate.estimate())) : starredIf(testHolds, estimate);
    }

    void strength() {
        row("underidentificationP", "Underidentification", fit -> Cell.bracketedP(fit.underidentificationP()));
        row("firstStageF", "First-stage F", fit -> Cell.number(fit.firstStageF(), 2));
        row("andersonRubinP", "Anderson–Rubin, w = 0", fit -> Cell.bracketedP(fit.andersonRubinP()));
        row("hansenP", "Hansen's J", fit -> Cell.bracketedP(fit.hansenP()));
        row("observations", "Observations", fit -> new Cell.Count(fit.observations()));
    }

    static List<String> notes(List<PressureResult.Fit> fits) {
        List<String> notes = new ArrayList<>(
                List.of(
                        "In parentheses are heteroskedasticity-robust (HC0) standard errors. Those of ρ and λ are by the delta method, and p-values are in brackets. Stars test ρ and λ against 1 and all else against 0. The underidentification test is Kleibergen and Paap's."));
        if (fits.stream().anyMatch(PressureResult.Fit::weak)) {
            notes.add(
                    "Where the first-stage F is below 10 the instruments are weak: the estimates and errors are then unreliable, the stars of w are from the Anderson–Rubin test, and nothing else has stars.");
        }
        if (fits.stream().anyMatch(PressureResult.Fit::sparse)) {
            notes.add("There are no stars where an instrument is nonzero on fewer than five dates.");
        }
        if (!fits.stream().allMatch(PressureResult.Fit::rhoIdentified)) {
            notes.add("ρ is not identified where w cannot be told from zero.");
        }
        return notes;
    }
}
