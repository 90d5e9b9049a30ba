package dev.defacto.report.present.basket;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketResult.Segment;
import dev.defacto.basket.BasketReturns;
import dev.defacto.basket.BasketWarning;
import dev.defacto.data.Currencies;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Chronicle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.Variants;
import dev.defacto.spec.Words;
import dev.defacto.stats.Estimate;
import dev.defacto.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Frankel and Xie's Table 1, the break tests, and the weights over time. */
public final class BasketPresenter implements Variants.Abridger<BasketResult> {
    @Override
    public String title() {
        return "De facto basket weights";
    }

    @Override
    public Panel panel(BasketResult result) {
        return BasketRows.periods(result);
    }

    @Override
    public Section<BasketResult> distinct(Section<BasketResult> section) {
        return Numeraires.distinct(section);
    }

    @Override
    public Notes notes(Section<BasketResult> section) {
        return section.notes("Log changes in the currency's value in " + section.each(BasketResult::numeraire)
                        + " are regressed on the anchors'.")
                .add(BasketNotes.constraint(section))
                .ofRow("pooledRSquared", BasketNotes.fit(section))
                .add(Numeraires.note(section))
                .add(BasketNotes.twoSteps(section), BasketNotes.controls(section))
                .ofRow(
                        "flexibility",
                        "ΔEMP adds the change in reserves, over the previous monetary base, to that in value; its coefficient is 0 for a peg and 1 for a float.")
                .add(BasketNotes.breaks(section))
                .errors(BasketNotes.errors(section))
                .add(BasketNotes.tests(section))
                .add(BasketNotes.timing(section))
                .cautioning(distinct(section)
                        .cautions(BasketWarning.LATE_QUOTES, BasketWarning.LATE_BY_A_DAY, BasketWarning.PLACEBO));
    }

    @Override
    public Map<String, String> specification(Section<BasketResult> section) {
        List<String> controls =
                section.union(result -> result.settings().controls().keySet());
        return Map.of(
                "The anchors are",
                Words.list(section.union(
                        result -> result.segments().get(0).weights().keySet())),
                "The regression controls for",
                controls.isEmpty() ? "" : Words.list(controls));
    }

    @Override
    public List<Exhibit> exhibits(Section<BasketResult> all) {
        Section<BasketResult> section = distinct(all);
        Table main = new Table("", title(), all.panels(this::panel), notes(all))
                .printedAs(rows -> section.panels(result -> panel(result).rows(rows)));
        List<Exhibit> exhibits = new ArrayList<>(List.of(main, LatestWeights.summary(all)));
        exhibits.addAll(BreakTables.of(section));
        List<String> anchors =
                section.union(result -> result.segments().get(0).weights().keySet());
        Notes notes = section.notes("Each line is an anchor's estimated weight, which is constant between breaks.")
                .add(BasketNotes.timing(section));
        exhibits.add(
                section.figure("", "Basket weights over time", (result, title) -> chart(result, title, anchors), notes)
                        .freeOfData());
        if (section.first().rolling() != null) {
            exhibits.add(RollingExhibits.figure(section));
        }
        if (section.first().monitor() != null) {
            exhibits.addAll(MonitorExhibits.of(section));
        }
        return exhibits;
    }

    private static Chart chart(BasketResult result, ChartTitle title, List<String> allAnchors) {
        List<Segment> segments = result.segments();
        double[] x = segments.stream()
                .flatMap(s -> Stream.of(s.from(), s.to()))
                .mapToDouble(Layer::day)
                .toArray();
        List<Layer> layers = new ArrayList<>(List.of(Layer.rules("Break", result.breaks())));
        for (String anchor : segments.get(0).weights().keySet()) {
            double[] y = steps(segments, s -> s.weights().get(anchor));
            layers.add(Layer.nth(allAnchors.indexOf(anchor), Currencies.name(anchor), x, y));
        }
        if (BasketNotes.hasPlacebo(result)) {
            double[] y = steps(segments, Segment::placebo);
            layers.add(Layer.curve(BasketRows.placebo(result), Colours.INK, Texture.Stroke.DOTTED, x, y));
        }
        if (segments.get(0).flexibility() != null) {
            double[] y = steps(segments, Segment::flexibility);
            layers.add(Layer.curve("Flexibility (ΔEMP)", Colours.INK, Texture.Stroke.LONG_DASHED, x, y));
        }
        return title.overTime("Weight", layers);
    }

    /** An estimate at the start and at the end of each period. */
    private static double[] steps(List<Segment> segments, Function<Segment, @Nullable Estimate> term) {
        return Vectors.of(
                2 * segments.size(),
                i -> requireNonNull(term.apply(segments.get(i / 2))).estimate());
    }

    @Override
    public Table abridged(Variants<BasketResult> variants) {
        return LatestWeights.of(variants);
    }

    @Override
    public Chronicle history(BasketResult result) {
        return new Chronicle(
                result.segments().stream().map(BasketPresenter::spell).toList(), List.of());
    }

    private static Spell spell(Segment period) {
        int anchor = List.copyOf(period.weights().keySet()).indexOf(period.mainAnchor());
        String colour = Colours.PALETTE.get(anchor % Colours.PALETTE.size());
        String sentence = "The currency moved most like " + BasketNotes.inWords(period) + ", with an R² of "
                + Digits.fixed(period.pooledRSquared(), 3) + ".";
        return new Spell(period.from(), period.to(), null, colour, period.mainAnchor(), sentence, null);
    }

    @Override
    public Map<String, Csv> series(Section<BasketResult> section) {
        Csv csv = new Csv("currency", "numeraire", "from", "to", "anchor", "weight", "se");
        for (BasketResult result : section.results()) {
            for (Segment s : result.segments()) {
                s.weights()
                        .forEach((anchor, weight) ->
                                csv.row(BasketRows.names(result, s), anchor, weight.estimate(), weight.se()));
            }
        }
        Map<String, Csv> series = new TreeMap<>(Map.of("", csv.freeOfData()));
        if (section.first().rolling() != null) {
            series.put(RollingExhibits.SUFFIX, RollingExhibits.csv(section));
        }
        section.supplement(BasketReturns.class)
                .ifPresent(returns -> series.put("returns", ReturnSeries.of(returns, section.results())));
        if (section.first().monitor() != null) {
            series.put(MonitorExhibits.SUFFIX, MonitorExhibits.csv(section));
        }
        return series;
    }
}
