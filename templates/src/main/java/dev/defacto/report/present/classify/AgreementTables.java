package dev.defacto.report.present.classify;

import static dev.defacto.report.present.classify.ClassifyWords.byRule;
import static dev.defacto.report.present.classify.ClassifyWords.name;
import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.published.Agreements;
import dev.defacto.classify.published.Agreements.Agreement;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How the verdicts of {@code classify} compare with published classifications. */
final class AgreementTables {
    private static final String AGREEMENT_NOTE =
            "A month agrees if its published code admits the verdict; some codes admit several. A code for a year stands for each of its months.";

    private final Section<ClassifyResult> section;
    private final Map<String, Agreement> agreements;

    private AgreementTables(Section<ClassifyResult> section) {
        this.section = section;
        agreements = Agreements.of(section.results()).against();
    }

    static List<Exhibit> of(Section<ClassifyResult> section) {
        AgreementTables tables = new AgreementTables(section);
        if (tables.agreements.isEmpty()) {
            return List.of();
        }
        List<Exhibit> all =
                new ArrayList<>(List.of(tables.overview(), tables.crossTable().inAppendix()));
        if (tables.agreements.values().stream()
                .anyMatch(agreement -> !agreement.disagreements().isEmpty())) {
            all.add(tables.disagreements().inAppendix());
        }
        return all;
    }

    private static List<ClassifyResult.Compared> disagreeing(ClassifyResult result) {
        return result.compared().stream().filter(run -> !run.agrees()).toList();
    }

    static List<Episode> episodes(ClassifyResult result) {
        List<Episode> episodes = new ArrayList<>();
        for (ClassifyResult.Compared run : disagreeing(result)) {
            String label = requireNonNull(requireNonNull(result.against()).get(run.against()))
                    .label();
            String sentence = "The verdict is " + run.regime().word() + ", but the code of " + label + " is "
                    + Words.quote(run.code()) + ".";
            episodes.add(new Episode(
                    "Disagrees with " + label,
                    run.first().withDayOfMonth(1),
                    lastMonth(run).atEndOfMonth(),
                    sentence));
        }
        return episodes;
    }

    private static YearMonth lastMonth(ClassifyResult.Compared run) {
        return YearMonth.from(run.first()).plusMonths(run.months() - 1L);
    }

    /** Every run of months that disagrees, of which the table has only the longest. */
    static Csv allDisagreements(Section<ClassifyResult> section) {
        Csv csv = new Csv("currency", "classification", "from", "to", "months", "regime", "code");
        for (ClassifyResult result : section.results()) {
            for (ClassifyResult.Compared run : disagreeing(result)) {
                List<?> dates = List.of(YearMonth.from(run.first()), lastMonth(run), run.months());
                csv.row(result.currency(), run.against(), dates, run.regime().word(), run.code());
            }
        }
        return csv;
    }

    private Table overview() {
        Panel panel = new PanelBuilder<>(List.copyOf(agreements.values()), all -> List.of(all.label()))
                .column("Currencies", all -> Cell.count(all.currencies()))
                .column("Months", all -> Cell.count(all.months()))
                .column("Agreement (%)", all -> Cell.percent(all.agreement(), 1))
                .column("Kappa", all -> Cell.number(all.kappa(), 2))
                .itemsAsRows("Classification");
        String kappa =
                " Kappa is Cohen's, with every admitted verdict counted as agreement: 0 is what chance would give, and 1 is perfect.";
        return table("agreement", "Agreement with published classifications", List.of(panel), AGREEMENT_NOTE + kappa);
    }

    private Table crossTable() {
        return table("crosstable", "Months by published code and verdict", panels(this::crossings), AGREEMENT_NOTE);
    }

    private Panel crossings(Agreement agreement) {
        PanelBuilder<Agreements.Crossing> rows = new PanelBuilder<>(agreement.crossTable(), row -> List.of(row.code()));
        for (Verdict verdict : ClassifyWords.verdicts(section.first())) {
            rows.column(name(verdict), row -> Cell.count(row.count(verdict)));
        }
        rows.column("Agree\n(%)", row -> Cell.percent((double) row.agreeing() / row.total(), 0));
        return rows.itemsAsRows("Published code");
    }

    private Table disagreements() {
        int all = section.results().stream()
                .mapToInt(result -> disagreeing(result).size())
                .sum();
        int shown = agreements.values().stream()
                .mapToInt(agreement -> agreement.disagreements().size())
                .sum();
        String note = "Each row is a run of months with one verdict and one code that does not admit it."
                + (shown < all
                        ? Words.format(
                                " These are the %d longest of %,d; the series of disagreements lists them all.",
                                shown, all)
                        : "");
        return table(
                "disagreements", "The longest disagreements with published classifications", panels(this::runs), note);
    }

    private Panel runs(Agreement agreement) {
        return new PanelBuilder<>(agreement.disagreements(), run -> List.of(section.country(run.currency())))
                .column("From", run -> Cell.word(run.firstMonth()))
                .column("To", run -> Cell.word(run.lastMonth()))
                .column("Months", run -> Cell.count(run.months()))
                .column("Verdict", run -> Cell.word(name(run.regime())))
                .column("Published code", run -> Cell.prose(run.code()))
                .itemsAsRows("Country");
    }

    private List<Panel> panels(Function<Agreement, Panel> panel) {
        return Section.lettered(agreements.values().stream()
                .map(agreement -> panel.apply(agreement).titled(agreement.label()))
                .filter(made -> !made.lines().isEmpty()));
    }

    private Table table(String suffix, String caption, List<Panel> panels, String note) {
        List<String> citations = agreements.values().stream()
                .filter(agreement -> agreement.citation() != null)
                .map(agreement -> agreement.label() + ": "
                        + requireNonNull(agreement.citation()).replaceFirst("\\.?$", "."))
                .toList();
        return new Table(
                suffix, caption + byRule(section), panels, section.notes(note).endingWith(citations));
    }
}
