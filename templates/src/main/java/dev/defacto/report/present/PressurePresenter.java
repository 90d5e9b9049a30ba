package dev.defacto.report.present;

import dev.defacto.pressure.Component;
import dev.defacto.pressure.PressureResult;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import dev.defacto.stats.Distributions;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Klaassen's Tables 1 and 2, the older indexes' weights, and the pressure series. */
final class PressurePresenter implements Presenter<PressureResult> {
    private static final double Z_95 = Distributions.normalQuantile(0.975);

    @Override
    public Class<PressureResult> resultType() {
        return PressureResult.class;
    }

    @Override
    public String title() {
        return "The weights of exchange market pressure";
    }

    @Override
    public Panel panel(PressureResult result) {
        List<PressureResult.Fit> fits = List.copyOf(result.specifications().values());
        List<String> ids = List.copyOf(result.specifications().keySet());
        PressureRows rows = new PressureRows(
                fits,
                column -> heading(
                        column,
                        ids.get(column),
                        fits.get(column),
                        ids.get(column).equals(result.baseline()) && fits.size() > 1));
        rows.row(
                "instruments",
                "Instruments",
                fit -> fit.instruments().isEmpty()
                        ? Cell.BLANK
                        : new Cell.Lines(fit.instruments().stream()
                                .map(InstrumentNames::symbol)
                                .toList()));
        rows.panel().group();
        rows.weights();
        rows.estimates("laggedComponent", "x(t−1): w(ρ − 1)", PressureResult.Fit::laggedComponent);
        rows.estimates("laggedDepreciation", "Δs(t−1): ρ(1 − λ)", PressureResult.Fit::laggedDepreciation);
        rows.estimates("constant", "Constant α", PressureResult.Fit::constant);
        fits.stream()
                .flatMap(fit -> fit.controls().keySet().stream())
                .distinct()
                .forEach(name -> rows.estimates(
                        name,
                        InstrumentNames.symbol(name),
                        fit -> fit.controls().get(name)));
        rows.panel().group();
        rows.persistence();
        rows.panel().group();
        rows.row("hausmanP", "Hausman test of OLS", fit -> Cell.bracketedP(fit.hausmanP()));
        rows.row("addedLagsP", "Added lags", fit -> Cell.bracketedP(fit.addedLagsP()));
        rows.strength();
        return rows.panel().build("");
    }

    private static List<String> heading(int column, String name, PressureResult.Fit fit, boolean isBaseline) {
        String estimator =
                fit.instruments().isEmpty() ? "OLS" : fit.estimator().word().toUpperCase(Locale.ROOT);
        return List.of(
                "(" + (column + 1) + ")" + (isBaseline && !name.equals("baseline") ? " Baseline" : ""),
                name,
                estimator);
    }

    private static boolean isPooled(PressureResult result) {
        return !result.subject().isCurrency();
    }

    /** The pooled result if there is one, else each country's. */
    private static Section<PressureResult> leading(Section<PressureResult> section) {
        return section.results().stream().anyMatch(PressurePresenter::isPooled)
                ? section.where(PressurePresenter::isPooled)
                : section;
    }

    /** A pool of one country only repeats it. */
    private static Section<PressureResult> distinct(Section<PressureResult> section) {
        return section.results().size() == 2 ? section.where(result -> !isPooled(result)) : section;
    }

    @Override
    public Section<PressureResult> warnedUnder(String suffix, Section<PressureResult> section) {
        return suffix.isEmpty()
                ? leading(distinct(section))
                : section.where(result -> suffix.equals("countries") && !isPooled(result));
    }

    @Override
    public List<Panel> mainPanels(Section<PressureResult> section) {
        return leading(distinct(section)).panels(this::panel);
    }

    @Override
    public List<String> notes(List<PressureResult> results) {
        List<PressureResult.Fit> fits = results.stream()
                .flatMap(result -> result.specifications().values().stream())
                .toList();
        List<String> overLag = results.stream()
                .filter(result -> result.reservesOver() != null)
                .map(result -> isPooled(result) ? "the pooled countries" : result.currency())
                .distinct()
                .toList();
        List<String> notes = new ArrayList<>();
        notes.add(
                "The equation is Δs = α − wΔx + w(ρ − 1)x(t−1) + ρ(1 − λ)Δs(t−1) (Klaassen 2011), where Δs is the depreciation against "
                        + Section.each(results, PressureResult::reference) + " in percent and x is "
                        + Words.list(fits.stream()
                                .flatMap(fit -> fit.weights().keySet().stream())
                                .distinct()
                                .map(word -> word.equals(Component.INTEREST.word())
                                        ? "the interest rate less its counterfactual, i"
                                        : "the loss of reserves in percent of "
                                                + (results.stream().allMatch(result -> result.reservesOver() != null)
                                                        ? "their level in the period before"
                                                        : "the monetary base"))
                                .toList())
                        + ".");
        InstrumentNames.note(fits).ifPresent(notes::add);
        if (!overLag.isEmpty()) {
            notes.add(
                    "For " + Words.list(overLag)
                            + ", the loss of reserves is over their own lag, and their mean in the sample stands for the monetary base in the instruments.");
        }
        notes.addAll(PressureRows.notes(fits));
        return notes;
    }

    @Override
    public List<Exhibit> exhibits(Section<PressureResult> all) {
        Section<PressureResult> section = distinct(all);
        List<PressureResult> ordered = section.results().stream()
                .sorted(Comparator.comparing(result -> !isPooled(result)))
                .toList();
        List<Exhibit> exhibits = new ArrayList<>(
                List.of(PressureTables.checks(section, ordered), PressureTables.otherWeights(section, ordered)));
        if (ordered.size() > 1 && isPooled(ordered.get(0))) {
            Section<PressureResult> countries = section.where(result -> !isPooled(result));
            exhibits.add(new Table(
                    "countries",
                    title() + ", by country",
                    countries.panels(this::panel),
                    countries.notes(notes(countries.results()).toArray(String[]::new))));
        }
        List<PressureResult> leading = leading(section).results();
        List<Chart> charts = leading.stream()
                .flatMap(result -> result.pressure().stream()
                        .map(index -> chart(index, isEstimated(result), section.country(index.currency()))))
                .toList();
        List<String> notes =
                new ArrayList<>(List.of("Pressure is the depreciation plus the weighted policy components."));
        if (leading.stream().anyMatch(PressurePresenter::isEstimated)) {
            notes.add("It has the " + (isPooled(leading.get(0)) ? "pooled " : "")
                    + "baseline weights, and the band reflects their standard errors.");
        }
        if (!leading.stream().allMatch(PressurePresenter::isEstimated)) {
            notes.add(
                    "Where the baseline weights are unidentified or not positive, the country's own ERW weights stand in for them.");
        }
        notes.add(
                "ERW weights, after Eichengreen, Rose and Wyplosz, give each component the volatility of the depreciation.");
        exhibits.add(Figure.grid("", "Exchange market pressure", charts, section.notes(notes.toArray(String[]::new))));
        return exhibits;
    }

    private static boolean isEstimated(PressureResult result) {
        return result.weighting() == PressureResult.Weighting.ESTIMATED;
    }

    private static Chart chart(PressureResult.Index index, boolean estimated, String title) {
        double[] days = Section.days(index.days());
        return new Chart(
                title,
                Chart.Axis.TIME,
                Chart.Axis.of("Percent"),
                !estimated
                        ? List.of(new Layer.Curve(
                                "Pressure, with ERW weights", Layer.RED, Layer.Stroke.SOLID, days, index.pressure()))
                        : List.of(
                                new Layer.Area(
                                        "95% band",
                                        Layer.PALE,
                                        days,
                                        Vectors.plus(index.pressure(), -Z_95, index.se()),
                                        Vectors.plus(index.pressure(), Z_95, index.se())),
                                new Layer.Curve(
                                        "With ERW weights", Layer.RED, Layer.Stroke.DOTTED, days, index.smoothed()),
                                new Layer.Curve("Pressure", Layer.INK, Layer.Stroke.SOLID, days, index.pressure())));
    }

    @Override
    public Set<String> supporting() {
        return Set.of("checks", "weights", "countries");
    }

    @Override
    public Map<String, Csv> series(Section<PressureResult> section) {
        Csv csv = new Csv(
                "currency", "weights", "date", "depreciation", "pressure", "lower95", "upper95", "erw", "weighting");

        for (PressureResult result : section.results()) {
            for (PressureResult.Index index : result.pressure()) {
                for (int t = 0; t < index.days().length; t++) {

                    csv.row(
                            index.currency(),
                            isPooled(result) ? "pooled" : "own",
                            LocalDate.ofEpochDay(index.days()[t]),
                            index.depreciation()[t],
                            index.pressure()[t],
                            isEstimated(result) ? index.pressure()[t] - Z_95 * index.se()[t] : null,
                            isEstimated(result) ? index.pressure()[t] + Z_95 * index.se()[t] : null,
                            index.smoothed()[t],
                            result.weighting().word());
                }
            }
        }
        return Map.of("", csv);
    }
}
