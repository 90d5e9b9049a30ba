package dev.defacto.report.present.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.stats.Vectors;
import dev.defacto.tabulate.KaplanMeier;
import dev.defacto.tabulate.TabulateResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** How long regimes last: their transitions from year to year, and their durations. */
final class PersistenceExhibits {
    private static final double HALF_BAR = 0.35;

    private final Section<TabulateResult> section;
    private final TabulateResult result;
    private final Map<String, Map<String, Integer>> counts;
    private final Map<String, Map<String, Double>> shares;
    private final Map<String, KaplanMeier> durations;

    PersistenceExhibits(Section<TabulateResult> section) {
        this.section = section;
        result = section.first();
        counts = requireNonNull(result.numbers().transitions());
        shares = requireNonNull(result.numbers().transitionShares());
        durations = requireNonNull(result.numbers().durations());
    }

    List<Exhibit> all() {
        return shares.isEmpty()
                ? List.of(durationTable(), durationFigure())
                : List.of(transitionTable(), transitionFigure(), durationTable(), durationFigure());
    }

    private Notes notes(String own) {
        return section.notes().add(TabulateNames.notes(result, false, own, "All currencies count alike."));
    }

    private Notes transitionNotes() {
        return notes(
                "Each pair of successive years counts once, by the commonest verdict of each. A year needs a verdict in more than half of its months.");
    }

    private int count(String from, String to) {
        return requireNonNull(counts.get(from)).getOrDefault(to, 0);
    }

    private double share(String from, String to) {
        return requireNonNull(shares.get(from)).getOrDefault(to, 0.0);
    }

    private int total(String from) {
        return counts.keySet().stream().mapToInt(to -> count(from, to)).sum();
    }

    private Table transitionTable() {
        record Row(String from, boolean inPercent) {}
        PanelBuilder<Row> rows = new PanelBuilder<Row>().under("Percent of the row");
        shares.keySet().forEach(from -> rows.item(from, SharedWords.capitalised(from), new Row(from, true)));
        rows.under("Number of years");
        shares.keySet().forEach(from -> rows.item(from + "Count", SharedWords.capitalised(from), new Row(from, false)));
        for (String to : durations.keySet()) {
            rows.column(
                    "Regime in the next year",
                    SharedWords.capitalised(to),
                    row -> row.inPercent ? Cell.percent(share(row.from, to), 1) : new Cell.Count(count(row.from, to)));
        }
        rows.column("Total", row -> row.inPercent ? Cell.percent(1.0, 1) : new Cell.Count(total(row.from)));
        Panel panel = rows.itemsAsRows("Regime in one year");
        return new Table("transitions", "Transitions between regimes from year to year", panel, transitionNotes());
    }

    private Figure transitionFigure() {
        List<String> rows = new ArrayList<>(shares.keySet());
        Collections.reverse(rows);
        double[] left = new double[rows.size()];
        List<Layer> layers = new ArrayList<>();
        for (String to : durations.keySet()) {
            List<Layer.Box> boxes = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                double width = 100 * share(rows.get(row), to);
                if (width > 0) {
                    boxes.add(new Layer.Box(left[row], left[row] + width, row - HALF_BAR, row + HALF_BAR));
                }
                left[row] += width;
            }
            layers.add(RegimeFill.of(to).boxes(boxes));
        }
        List<Chart> charts = List.of(new Chart("", Chart.Axis.of("Percent"), TabulateNames.axis(rows), layers));
        return Figure.grid(
                        "transitions", "The regime of the next year, by that of this year", charts, transitionNotes())
                .freeOfData();
    }

    private Notes durationNotes() {
        return notes(
                "A spell is a run of months with one verdict, whatever its anchors and realignments. The Kaplan–Meier estimate is of the spells whose start was seen, and allows for those whose end was not. Spells that were under way at the start of the sample, or after a gap, are of unknown age and are counted apart.");
    }

    private Table durationTable() {
        PanelBuilder<KaplanMeier> rows = new PanelBuilder<>();
        durations.forEach((regime, lifetime) -> rows.item(regime, SharedWords.capitalised(regime), lifetime));
        rows.column("Spells", "All", lifetime -> new Cell.Count(lifetime.spells()))
                .column("Spells", "Start\nunseen", lifetime -> new Cell.Count(lifetime.startUnseen()))
                .column("Spells", "Complete", lifetime -> new Cell.Count(lifetime.complete()))
                .column("Years", "Median", PersistenceExhibits::median)
                .column("Years", "Longest", lifetime -> Cell.number(lifetime.longestMonths() / 12.0, 1));
        return new Table("durations", "Duration of regimes", rows.itemsAsRows("Regime"), durationNotes());
    }

    private static Cell median(KaplanMeier lifetime) {
        return lifetime.medianYears() == null
                ? Cell.word(lowerBound(lifetime).map(">"::concat).orElse(null))
                : Cell.number(lifetime.medianYears(), 1);
    }

    /** The years that a median exceeds where the estimate never falls to one half; none if no spell was seen to start. */
    private static Optional<String> lowerBound(KaplanMeier lifetime) {
        return lifetime.survival().stream()
                .map(KaplanMeier.Survivors::months)
                .max(Integer::compare)
                .map(months -> Digits.fixed(months / 12.0, 1));
    }

    private Figure durationFigure() {
        List<Layer> layers = new ArrayList<>();
        durations.forEach((regime, lifetime) -> {
            List<KaplanMeier.Survivors> steps = lifetime.survival();
            if (steps.isEmpty()) {
                return;
            }
            int corners = 2 * steps.size() + 1;
            double[] x =
                    Vectors.of(corners, i -> i == 0 ? 0 : steps.get((i - 1) / 2).months() / 12.0);
            double[] y = Vectors.of(
                    corners, i -> i < 2 ? 100 : 100 * steps.get(i / 2 - 1).share());
            layers.add(Layer.nth(layers.size(), SharedWords.capitalised(regime), x, y));
        });
        Chart chart = ChartTitle.NONE.chart("Years since the start of the spell", "Percent that last longer", layers);
        return Figure.grid("durations", "Survival of regimes", List.of(chart), durationNotes())
                .freeOfData();
    }

    Optional<String> persistence() {
        String list = shares.keySet().stream()
                .map(regime -> regime + "\u00a0" + SharedWords.percent(share(regime, regime), 0))
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? Optional.empty() : Optional.of("Still in the same regime a year later: " + list + ".");
    }

    String medians() {
        StringJoiner sentence = new StringJoiner(", ", "The median spell, in years: ", ".");
        durations.forEach((regime, lifetime) -> {
            Double median = lifetime.medianYears();
            String bound = lowerBound(lifetime).map("over "::concat).orElse("unknown");
            sentence.add(regime + "\u00a0" + (median == null ? bound : Digits.fixed(median, 1)));
        });
        return sentence.toString();
    }
}
