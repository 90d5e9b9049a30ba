package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.basket.BasketResult;
import dev.defacto.classify.ClassifyResult;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.RichText;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The short form of a robustness table, for the methods whose main tables would be too large to set side by side. */
public final class VariantPanels {
    private VariantPanels() {}

    /**
     * Nothing for a method that has no short form.
     *
     * @param everyone the results of the analysis and of all its variants
     * @param variants their results by heading, those of the analysis first
     */
    public static <R extends Result> Optional<Table> of(
            Presenter<R> presenter, Section<R> everyone, Map<String, Section<R>> variants) {
        R any = everyone.results().get(0);
        if (any instanceof BasketResult) {
            return Optional.of(weights(everyone, variants));
        }
        return presenter.history(any).stream().anyMatch(spell -> !spell.regime().isEmpty())
                ? Optional.of(verdicts(presenter, everyone, variants))
                : Optional.empty();
    }

    private static <R extends Result> List<String> currencies(Section<R> section) {
        return section.results().stream().map(Result::currency).distinct().toList();
    }

    private static <R extends Result> Table weights(Section<R> everyone, Map<String, Section<R>> variants) {
        record Row(String label, BasketResult result) {
            BasketResult.Segment latest() {
                return result.segments().get(result.segments().size() - 1);
            }
        }
        List<Row> rows = new ArrayList<>();
        currencies(everyone)
                .forEach(currency -> variants.forEach((heading, section) -> section.where(
                                result -> result.currency().equals(currency))
                        .results()
                        .forEach(result -> rows.add(new Row(
                                heading + (section.hasSeveralNumeraires() ? ", in " + result.numeraire() : ""),
                                (BasketResult) result)))));
        PanelBuilder<Row> columns = new PanelBuilder<>(rows, row -> List.of(row.label()));
        rows.stream()
                .flatMap(row -> row.latest().weights().keySet().stream())
                .distinct()
                .forEach(anchor -> columns.row(
                        anchor,
                        anchor,
                        row -> Cell.estimate(row.latest().weights().get(anchor))));
        columns.row("flexibility", "ΔEMP", row -> Cell.estimate(row.latest().flexibility()));
        boolean broken = rows.stream().anyMatch(row -> !row.result().breaks().isEmpty());
        if (broken) {
            columns.row(
                    "since",
                    "Latest\nperiod from",
                    row -> Cell.word(row.latest().from()));
        }
        columns.row(
                "observations", "Returns", row -> new Cell.Count(row.latest().observations()));
        Panel panel = columns.transposed("", "Country");
        List<Panel.Line> lines = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            String currency = rows.get(r).result().currency();
            if (r == 0 || !currency.equals(rows.get(r - 1).result().currency())) {
                lines.add(Panel.Line.subheading(
                        RichText.with(RichText.Face.ITALIC, everyone.country(currency)),
                        panel.columns().size(),
                        r > 0));
            }
            lines.add(new Panel.Line(
                    rows.get(r).label(),
                    Panel.INDENT + rows.get(r).label(),
                    panel.lines().get(r).cells(),
                    false));
        }
        return new Table(
                "",
                "De facto basket weights: robustness",
                List.of(new Panel("", "", panel.columns(), lines)),
                broken
                        ? List.of("Each row is the latest period of its specification, after its last break.")
                        : List.of());
    }

    private static <R extends Result> Table verdicts(
            Presenter<R> presenter, Section<R> everyone, Map<String, Section<R>> variants) {
        List<String> headings = List.copyOf(variants.keySet());
        BiFunction<String, String, Map<YearMonth, String>> months =
                (heading, currency) -> requireNonNull(variants.get(heading)).results().stream()
                        .filter(result -> result.currency().equals(currency))
                        .findFirst()
                        .map(result -> months(presenter, result))
                        .orElse(Map.of());
        List<String> currencies = currencies(requireNonNull(variants.get(headings.get(0))));
        List<List<String>> rows =
                new ArrayList<>(currencies.stream().map(List::of).toList());
        if (currencies.size() > 1) {
            rows.add(currencies);
        }
        List<Panel.Line> lines = rows.stream()
                .map(row -> new Panel.Line(
                        row.size() == 1 ? row.get(0) : "all",
                        row.size() == 1 ? everyone.country(row.get(0)) : "All countries",
                        headings.stream()
                                .skip(1)
                                .map(heading -> share(row.stream()
                                        .flatMap(currency -> kept(
                                                months.apply(headings.get(0), currency),
                                                months.apply(heading, currency)))
                                        .toList()))
                                .toList(),
                        row.size() > 1))
                .toList();
        return new Table(
                "",
                "Share of months that keep their verdict (%)",
                List.of(new Panel(
                        "", "Country", headings.stream().skip(1).map(List::of).toList(), lines)),
                List.of("Each share is of the months to which both the baseline and the variant give a verdict."));
    }

    private static Stream<Boolean> kept(Map<YearMonth, String> baseline, Map<YearMonth, String> variant) {
        return baseline.keySet().stream()
                .filter(variant::containsKey)
                .map(month -> Objects.equals(baseline.get(month), variant.get(month)));
    }

    private static Cell share(List<Boolean> kept) {
        return kept.isEmpty() ? Cell.BLANK : Cell.percent((double) Collections.frequency(kept, true) / kept.size(), 1);
    }

    /** A month has the verdict of its 15th day. */
    private static <R extends Result> Map<YearMonth, String> months(Presenter<R> presenter, R result) {
        Map<YearMonth, String> months = new HashMap<>();
        if (result instanceof ClassifyResult classified) {
            classified
                    .months()
                    .forEach((month, segment) ->
                            months.put(month, segment.regime().word()));
            return months;
        }
        for (Spell spell : presenter.history(result)) {
            for (YearMonth month = YearMonth.from(spell.from());
                    !month.isAfter(YearMonth.from(spell.to()));
                    month = month.plusMonths(1)) {
                if (!months.containsKey(month) || !spell.from().isAfter(month.atDay(15))) {
                    months.put(month, spell.regime());
                }
            }
        }
        return months;
    }
}
