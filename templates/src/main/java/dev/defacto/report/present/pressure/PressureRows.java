package dev.defacto.report.present.pressure;

import dev.defacto.pressure.Component;
import dev.defacto.pressure.PressureResult.Fit;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.stats.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rows that Klaassen's Tables 1 and 2 share. A column is a fit under its heading. */
record PressureRows(PanelBuilder<Fit> panel, List<Fit> fits) {
    void estimates(String key, String label, Function<Fit, @Nullable Estimate> estimate) {
        panel.row(key, label, estimate.andThen(Cell::estimate));
    }

    static Cell weight(Fit fit, String component) {
        return Cell.estimate(fit.weights().get(component));
    }

    /** Weak instruments make the estimates unreliable, so the Anderson-Rubin sets then come first. */
    void weights() {
        boolean weak = fits.stream().anyMatch(Fit::weak);
        if (weak) {
            confidenceSets();
        }
        for (Component component : Component.values()) {
            panel.row(
                    component == Component.INTEREST ? "w" : "wReserves",
                    "Weight w, " + component.word(),
                    fit -> weight(fit, component.word()));
        }
        if (!weak) {
            confidenceSets();
        }
    }

    private void confidenceSets() {
        long components = fits.stream()
                .flatMap(fit -> fit.weights().keySet().stream())
                .distinct()
                .count();
        for (Component component : Component.values()) {
            panel.row(
                    component == Component.INTEREST ? "set" : "setReserves",
                    "Anderson–Rubin 95% set" + (components == 1 ? "" : ", " + component.word()),
                    fit -> Optional.ofNullable(fit.andersonRubinSets().get(component.word()))
                            .<Cell>map(Cell::intervals)
                            .orElse(Cell.BLANK));
        }
    }

    void constant() {
        estimates("constant", "Constant α", Fit::constant);
        panel.row(
                "countryEffectsP", Panel.INDENT + "No country effects", fit -> Cell.bracketedP(fit.countryEffectsP()));
    }

    void persistence() {
        panel.row("rho", "Persistence ρ", fit -> restricted(fit.rho()));
        for (Component component : Component.values()) {
            estimates(
                    component == Component.INTEREST ? "rhoInterest" : "rhoReserves",
                    "Persistence ρ, " + component.word(),
                    fit -> fit.rhos() == null ? null : fit.rhos().get(component.word()));
        }
        panel.row("equalRhoP", Panel.INDENT + "Both alike", fit -> Cell.bracketedP(fit.equalRhoP()));
        if (!fits.stream().allMatch(Fit::rhoIdentified)) {
            panel.row(
                    "rhoIdentified",
                    Panel.INDENT + "ρ identified",
                    fit -> Cell.word(
                            !fit.rhoIdentified()
                                    ? "no"
                                    : fit.rho() == null || fit.rho().se() > 0 ? "yes" : null));
        }
        panel.row("lambda", "Relief λ", fit -> restricted(fit.lambda()));
    }

    private static Cell restricted(@Nullable Estimate estimate) {
        return estimate != null && estimate.se() == 0
                ? Cell.count(Math.round(estimate.estimate()))
                : Cell.estimate(estimate);
    }

    void strength() {
        panel.row("underidentificationP", "Underidentification", fit -> Cell.bracketedP(fit.underidentificationP()));
        panel.row("firstStageF", "First-stage F", fit -> Cell.number(fit.firstStageF(), 2));
        panel.row("andersonRubinP", "Anderson–Rubin, w = 0", fit -> Cell.bracketedP(fit.andersonRubinP()));
        panel.row("hansenP", "Hansen's J", fit -> Cell.bracketedP(fit.hansenP()));
        panel.row("observations", "Observations", fit -> Cell.count(fit.observations()));
    }

    static Notes notes(List<Fit> fits) {
        return Notes.NONE
                .errors("heteroskedasticity-robust (HC0) standard errors")
                .add("In brackets are p-values. Stars test ρ and λ against 1, by the delta method.")
                .ofRow("underidentificationP", "The underidentification test is Kleibergen and Paap's.")
                .addIf(
                        fits.stream().anyMatch(Fit::weak),
                        "With a first-stage F below 10 the instruments are weak, and the estimates unreliable: only w has stars, from the Anderson–Rubin test.")
                .addIf(
                        fits.stream().anyMatch(Fit::sparse),
                        "There are no stars where an instrument is nonzero on fewer than five dates.")
                .addIf(
                        !fits.stream().allMatch(Fit::rhoIdentified),
                        "ρ is not identified where w cannot be told from zero.")
                .addIf(
                        fits.stream().anyMatch(fit -> fit.countryEffectsP() != null),
                        "With country effects, α is the mean of the countries' constants.");
    }
}
