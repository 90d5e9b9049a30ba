package dev.defacto.report.present.tabulate;

import static java.util.Objects.requireNonNull;

import dev.defacto.countries.Grouping;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Plot;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.PlotSpec;
import dev.defacto.tabulate.KaplanMeier;
import dev.defacto.tabulate.Persistence;
import dev.defacto.tabulate.TabulateResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** How long regimes last: their transitions from year to year, and their durations. */
final class PersistenceExhibits {

    private final Section<TabulateResult> section;
    private final TabulateResult result;
    private final Persistence all;

    /** Pairs of groups have too few spells to print, and are left to the keys. */
    private final Map<String, Persistence> groups;

    private final String by;

    PersistenceExhibits(Section<TabulateResult> section) {
        this.section = section;
        result = section.first();
        groups = new LinkedHashMap<>(result.numbers().persistence());
        all = requireNonNull(groups.get(Grouping.ALL));
        result.groups().forEach((key, group) -> {
            if (!group.heading().isEmpty() && !group.isTotal()) {
                groups.remove(key);
            }
        });
        by = result.settings().by() == null ? "" : ", by " + result.settings().by();
    }

    List<Exhibit> all() {
        return all.transitionShares().isEmpty()
                ? List.of(durationTable(), durationFigure())
                : List.of(transitionTable(), transitionFigure(), durationTable(), durationFigure());
    }

    private Notes notes(String own) {
        return section.notes().add(TabulateNames.notes(result, false, own, "All currencies count alike."));
    }

    private Notes transitionNotes() {
        return notes("Each pair of successive years counts once, by the commonest verdict of each"
                + (by.isEmpty() ? "." : ", and in the group of its first year.")
                + " A year needs a verdict in more than half of its months.");
    }

    private static double share(Persistence group, String from, String to) {
        return group.transitionShares().getOrDefault(from, Map.of()).getOrDefault(to, 0.0);
    }

    private static int total(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    private Table transitionTable() {
        PanelBuilder<Map<String, Integer>> rows = TabulateNames.rows(result, groups, group -> {
            Map<String, Map<String, Integer>> seen = new LinkedHashMap<>(group.transitions());
            seen.keySet().retainAll(group.transitionShares().keySet());
            return seen;
        });
        for (String to : all.durations().keySet()) {
            rows.column(
                    "Regime in the next year (%)",
                    SharedWords.capitalised(to), row -> Cell.percent((double) row.getOrDefault(to, 0) / total(row), 1));
        }
        Panel panel = rows.column("Years", row -> Cell.count(total(row))).itemsAsRows("Regime in one year");
        return new Table("transitions", "Transitions between regimes from year to year" + by, panel, transitionNotes());
    }

    private Figure transitionFigure() {
        List<String> rows = List.copyOf(all.transitionShares().keySet());
        List<String> next = List.copyOf(all.durations().keySet());
        Plot plot = new Plot(PlotSpec.Kind.BAR, true, TabulateNames.regimes(next));
        List<Chart> charts = TabulateNames.charts(result, groups, (title, group) -> {
            List<Plot.Point> bars = new ArrayList<>();
            for (String from : rows) {
                next.forEach(to ->
                        bars.add(new Plot.Point(next.indexOf(to), rows.indexOf(from), 100 * share(group, from, to))));
            }
            bars.removeIf(bar -> bar.value() == 0);
            return plot.rows(title, TabulateNames.regimes(rows), Chart.Axis.of("Percent"), bars)
                    .get(0);
        });
        return Figure.grid(
                        "transitions", "The regime of the next year, by that of this year", charts, transitionNotes())
                .freeOfData();
    }

    private Notes durationNotes() {
        return notes(
                "A spell is a run of months with one verdict, whatever its anchors and realignments"
                        + (by.isEmpty() ? "." : ", and counts in the group in which it began.")
                        + " The Kaplan–Meier estimate is of the spells whose start was seen, and allows for those whose end was not. Spells that were under way at the start of the sample, or after a gap, are of unknown age and are counted apart.");
    }

    private Table durationTable() {
        PanelBuilder<KaplanMeier> rows = TabulateNames.rows(result, groups, Persistence::durations);
        rows.column("Spells", "All", lifetime -> Cell.count(lifetime.spells()))
                .column("Spells", "Start\nunseen", lifetime -> Cell.count(lifetime.startUnseen()))
                .column("Spells", "Complete", lifetime -> Cell.count(lifetime.complete()))
                .column("Years", "Median", PersistenceExhibits::median)
                .column("Years", "Longest", lifetime -> Cell.number(lifetime.longestMonths() / 12.0, 1));
        return new Table("durations", "Duration of regimes" + by, rows.itemsAsRows("Regime"), durationNotes());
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
        List<Chart> charts = TabulateNames.charts(result, groups, this::survival);
        return Figure.grid("durations", "Survival of regimes" + by, charts, durationNotes())
                .freeOfData();
    }

    private Chart survival(ChartTitle title, Persistence group) {
        List<String> regimes = List.copyOf(all.durations().keySet());
        List<Plot.Point> corners = new ArrayList<>();
        group.durations().forEach((regime, lifetime) -> {
            Plot.Point last = new Plot.Point(regimes.indexOf(regime), 0, 100);
            for (KaplanMeier.Survivors step : lifetime.survival()) {
                Plot.Point next = new Plot.Point(last.line(), step.months() / 12.0, 100 * step.share());
                corners.addAll(List.of(last, new Plot.Point(last.line(), next.at(), last.value()), next));
                last = next;
            }
        });
        return new Plot(PlotSpec.Kind.LINE, false, TabulateNames.regimes(regimes))
                .chart(
                        title,
                        Chart.Axis.of("Years since the start of the spell"),
                        Chart.Axis.of("Percent that last longer"),
                        corners);
    }

    Optional<String> persistence() {
        String list = all.transitionShares().keySet().stream()
                .map(regime -> regime + "\u00a0" + SharedWords.percent(share(all, regime, regime), 0))
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? Optional.empty() : Optional.of("Still in the same regime a year later: " + list + ".");
    }

    String medians() {
        StringJoiner sentence = new StringJoiner(", ", "The median spell, in years: ", ".");
        all.durations().forEach((regime, lifetime) -> {
            Double median = lifetime.medianYears();
            String bound = lowerBound(lifetime).map("over "::concat).orElse("unknown");
            sentence.add(regime + "\u00a0" + (median == null ? bound : Digits.fixed(median, 1)));
        });
        return sentence.toString();
    }
}
