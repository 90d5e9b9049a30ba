package dev.defacto.report.present.pressure;

import static dev.defacto.stats.Distributions.Z_95;

import dev.defacto.pressure.Component;
import dev.defacto.pressure.PressureResult;
import dev.defacto.pressure.PressureResult.Fit;
import dev.defacto.pressure.PressureWarning;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** Klaassen's Tables 1 and 2 and Figure 1, and the older indexes' weights. */
public final class PressurePresenter implements Presenter<PressureResult> {

    @Override
    public String title() {
        return "The weights of exchange market pressure";
    }

    @Override
    public Panel panel(PressureResult result) {
        List<Fit> fits = List.copyOf(result.specifications().values());
        PanelBuilder<Fit> panel = new PanelBuilder<>();
        List<String> names = List.copyOf(result.specifications().keySet());
        result.specifications().forEach((name, fit) -> {
            boolean marked = fits.size() > 1 && name.equals(result.baseline()) && !name.equals("baseline");
            String estimator =
                    fit.instruments().isEmpty() ? "OLS" : fit.estimator().word().toUpperCase(Locale.ROOT);
            panel.item(
                    List.of("(" + (names.indexOf(name) + 1) + ")" + (marked ? " Baseline" : ""), name, estimator), fit);
        });
        PressureRows rows = new PressureRows(panel, fits);
        panel.row("instruments", "Instruments", InstrumentNames::cell).group();
        rows.weights();
        rows.estimates("laggedComponent", "x(t−1): w(ρ − 1)", Fit::laggedComponent);
        rows.estimates("laggedDepreciation", "Δs(t−1): ρ(1 − λ)", Fit::laggedDepreciation);
        rows.constant();
        fits.stream()
                .flatMap(fit -> fit.controls().keySet().stream())
                .distinct()
                .forEach(name -> rows.estimates(
                        name,
                        InstrumentNames.symbol(name),
                        fit -> fit.controls().get(name)));
        panel.group();
        rows.persistence();
        panel.group()
                .row("hausmanP", "Hausman test of OLS", fit -> Cell.bracketedP(fit.hausmanP()))
                .row("addedLagsP", "Added lags", fit -> Cell.bracketedP(fit.addedLagsP()));
        rows.strength();
        return panel.itemsAsColumns();
    }

    private static boolean isPooled(PressureResult result) {
        return !result.subject().isCurrency();
    }

    /** The pooled result if there is one, else each country's. */
    private static Section<PressureResult> leading(Section<PressureResult> section) {
        return section.any(PressurePresenter::isPooled) ? section.where(PressurePresenter::isPooled) : section;
    }

    /** A pool of one country only repeats it. */
    private static Section<PressureResult> withoutPoolOfOne(Section<PressureResult> section) {
        return section.results().size() == 2 ? section.where(result -> !isPooled(result)) : section;
    }

    @Override
    public Notes notes(Section<PressureResult> section) {
        List<Fit> fits = section.results().stream()
                .flatMap(result -> result.specifications().values().stream())
                .toList();
        String base = section.all(result -> result.reservesOver() != null)
                ? "their level in the period before"
                : "the monetary base";
        List<String> components = fits.stream()
                .flatMap(fit -> fit.weights().keySet().stream())
                .distinct()
                .map(word -> word.equals(Component.INTEREST.word())
                        ? "the interest rate less its counterfactual, i"
                        : "the loss of reserves in percent of " + base)
                .toList();
        List<String> overLag = section.where(result -> result.reservesOver() != null)
                .distinct(result -> isPooled(result) ? "the pooled countries" : result.currency());
        return section.notes(
                        "The equation is Δs = α − wΔx + w(ρ − 1)x(t−1) + ρ(1 − λ)Δs(t−1) (Klaassen 2011), where Δs is the depreciation against "
                                + section.each(PressureResult::reference) + " in percent and x is "
                                + Words.list(components) + ".",
                        InstrumentNames.note(fits))
                .addIf(
                        !overLag.isEmpty(),
                        "For " + Words.list(overLag)
                                + ", the loss of reserves is over their own lag, and their mean in the sample stands for the monetary base in the instruments.")
                .add(PressureRows.notes(fits))
                .cautioning(leading(withoutPoolOfOne(section)).cautions(PressureWarning.WEAK_INSTRUMENTS));
    }

    @Override
    public List<Exhibit> exhibits(Section<PressureResult> all) {
        Section<PressureResult> section = withoutPoolOfOne(all);
        List<PressureResult> pooledFirst = section.results().stream()
                .sorted(Comparator.comparing(result -> !isPooled(result)))
                .toList();
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Table("", title(), leading(section).panels(this::panel), notes(leading(section))),
                all.inBrief(title()),
                PressureTables.checks(section, pooledFirst).inAppendix(),
                PressureTables.otherWeights(section, pooledFirst).inAppendix()));
        if (pooledFirst.size() > 1 && isPooled(pooledFirst.get(0))) {
            Section<PressureResult> countries = section.where(result -> !isPooled(result));
            exhibits.add(
                    new Table("countries", title() + ", by country", countries.panels(this::panel), notes(countries))
                            .inAppendix());
        }
        exhibits.add(figure(section));
        exhibits.add(components(section).inAppendix());
        return exhibits;
    }

    private static List<Chart> byCountry(
            Section<PressureResult> section, BiFunction<PressureResult.Index, Boolean, List<Layer>> layers) {
        return leading(section)
                .charts(
                        PressureResult::pressure,
                        (result, index, title) -> ChartTitle.of(index.currency(), section.country(index.currency()))
                                .overTime("Percent", layers.apply(index, isEstimated(result))));
    }

    /** The paper gives i an axis that is scaled by 1/w, which draws the same line as w i on the axis of Δs. */
    private static Figure components(Section<PressureResult> section) {
        List<Chart> charts = byCountry(section, (index, estimated) -> {
            double[] days = Layer.days(index.days());
            List<Layer> layers = new ArrayList<>();
            index.parts().forEach((word, part) -> layers.add(Layer.nth(layers.size(), "Weighted " + word, days, part)));
            layers.add(Layer.curve("Depreciation", Colours.INK, Texture.Stroke.SOLID, days, index.depreciation()));
            return layers;
        });
        Notes notes = section.notes(
                "Each policy component has the weight that it has in the figure of pressure, so the lines add up to pressure.");
        return Figure.grid("components", "The components of exchange market pressure", charts, notes);
    }

    private static Figure figure(Section<PressureResult> section) {
        Section<PressureResult> leading = leading(section);
        Notes notes = section.notes("Pressure is the depreciation plus the weighted policy components.")
                .addIf(
                        leading.any(PressurePresenter::isEstimated),
                        "It has the " + (isPooled(leading.first()) ? "pooled " : "")
                                + "baseline weights, and the band reflects their standard errors.")
                .addIf(
                        !leading.all(PressurePresenter::isEstimated),
                        "Where the baseline weights are unidentified or not positive, the country's own ERW weights stand in for them.")
                .add(
                        "ERW weights, after Eichengreen, Rose and Wyplosz, give each component the volatility of the depreciation.");
        return Figure.grid("", "Exchange market pressure", byCountry(section, PressurePresenter::layers), notes);
    }

    private static boolean isEstimated(PressureResult result) {
        return result.weighting() == PressureResult.Weighting.ESTIMATED;
    }

    private static List<Layer> layers(PressureResult.Index index, boolean estimated) {
        double[] days = Layer.days(index.days());
        double[] pressure = index.pressure();
        if (!estimated) {
            return List.of(
                    Layer.curve("Pressure, with ERW weights", Colours.RED, Texture.Stroke.SOLID, days, pressure));
        }
        double[] low = Vectors.plus(pressure, -Z_95, index.se());
        return List.of(
                Layer.area("95% band", Fill.PALE, days, low, Vectors.plus(pressure, Z_95, index.se())),
                Layer.curve("With ERW weights", Colours.RED, Texture.Stroke.DOTTED, days, index.smoothed()),
                Layer.curve("Pressure", Colours.INK, Texture.Stroke.SOLID, days, pressure));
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
