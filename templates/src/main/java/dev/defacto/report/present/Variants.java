package dev.defacto.report.present;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An analysis and its variants.
 *
 * @param <R> their method's result
 * @param everyone the results of them all
 * @param byHeading the results of each, those of the analysis first
 */
public record Variants<R extends Result>(Section<R> everyone, Map<String, Section<R>> byHeading) {
    /** A presenter whose panels would be too large to set side by side, and which has a shorter table of variants. */
    public interface Abridger<R extends Result> extends Presenter<R> {
        Table abridged(Variants<R> variants);
    }

    /** How far each variant keeps the verdicts that the analysis gives each month. */
    public Table keptVerdicts(Function<R, Map<YearMonth, ?>> verdicts) {
        Section<R> baseline = byHeading.values().iterator().next();
        PanelBuilder<List<String>> rows = new PanelBuilder<>();
        baseline.currencies().forEach(currency -> rows.item(currency, everyone.country(currency), List.of(currency)));
        if (baseline.currencies().size() > 1) {
            rows.group().item("all", "All countries", baseline.currencies());
        }
        byHeading.entrySet().stream()
                .skip(1)
                .forEach(variant -> rows.column(
                        "",
                        List.of(variant.getKey()),
                        currencies -> kept(baseline, variant.getValue(), currencies, verdicts)));
        Notes notes = Notes.NONE.add(
                "Each share is of the months to which both the baseline and the variant give a verdict.");
        return new Table(
                "",
                "Share of months that keep their verdict (%)",
                rows.keepBlankColumns().itemsAsRows("Country"),
                notes);
    }

    private Cell kept(
            Section<R> baseline, Section<R> variant, List<String> currencies, Function<R, Map<YearMonth, ?>> verdicts) {
        List<Boolean> kept = new ArrayList<>();
        for (String currency :
                currencies.stream().filter(variant.currencies()::contains).toList()) {
            Map<YearMonth, ?> other = verdicts.apply(variant.only(currency).first());
            verdicts.apply(baseline.only(currency).first()).forEach((month, verdict) -> {
                if (other.containsKey(month)) {
                    kept.add(verdict.equals(other.get(month)));
                }
            });
        }
        return kept.isEmpty() ? Cell.BLANK : Cell.percent((double) Collections.frequency(kept, true) / kept.size(), 1);
    }
}
