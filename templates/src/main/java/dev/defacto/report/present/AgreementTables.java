package dev.defacto.report.present;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.published.Agreements;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Table;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How the verdicts of {@code classify} compare with published classifications. */
final class AgreementTables {
    private static final String AGREEMENT_NOTE =
            "A month agrees if its published code admits the verdict; some codes admit several. A code for a year stands for each of its months.";

    private final Section<ClassifyResult> section;
    private final Map<String, Agreements.Agreement> agreements;

    private AgreementTables(Section<ClassifyResult> section) {
        this.section = section;
        agreements = Agreements.of(section.results()).against();
    }

    static List<Table> of(Section<ClassifyResult> section) {
        AgreementTables tables = new AgreementTables(section);
        if (tables.agreements.isEmpty()) {
            return List.of();
        }
        List<Table> all = new ArrayList<>(List.of(tables.overview(), tables.crossTable()));
        if (tables.agreements.values().stream()
                .anyMatch(agreement -> !agreement.disagreements().isEmpty())) {
            all.add(tables.disagreements());
        }
        return all;
    }

    static String label(ClassifyResult result, ClassifyResult.Compared run) {
        return requireNonNull(requireNonNull(result.against()).get(run.against()))
                .label();
    }

    static YearMonth lastMonth(ClassifyResult.Compared run) {
        return YearMonth.from(run.first()).plusMonths(run.months() - 1L);
    }

    /** Every run of months that disagrees, of which the table has only the longest. */
    static Csv allDisagreements(Section<ClassifyResult> section) {
        Csv csv = new Csv("currency", "classification", "from", "to", "months", "regime", "code");
        section.results()
                .forEach(result -> result.compared().stream()
                        .filter(run -> !run.agrees())
                        .forEach(run -> csv.row(
                                result.currency(),
                                run.against(),
                                YearMonth.from(run.first()),
                                lastMonth(run),
                                run.months(),
                                run.regime().word(),
                                run.code())));
        return csv;
    }

    private Table overview() {
        PanelBuilder<Agreements.Agreement> rows =
                new PanelBuilder<>(List.copyOf(agreements.values()), agreement -> List.of(agreement.label()));
        rows.row("currencies", "Currencies", agreement -> new Cell.Count(agreement.currencies()));
        rows.row("months", "Months", agreement -> new Cell.Count(agreement.months()));
        rows.row("agreement", "Agreement (%)", agreement -> Cell.percent(agreement.agreement(), 1));
        rows.row("kappa", "Kappa", agreement -> Cell.number(agreement.kappa(), 2));
        return table(
                "agreement",
                "Agreement with published classifications",
                List.of(rows.transposed("", "Classification")),
                AGREEMENT_NOTE
                        + " Kappa is Cohen's, with every admitted verdict counted as agreement: 0 is what chance would give, and 1 is perfect.");
    }

    private Table crossTable() {
        return table(
                "crosstable",
                "Months by published code and verdict",
                panels(agreement -> {
                    PanelBuilder<Agreements.Crossing> rows =
                            new PanelBuilder<>(agreement.crossTable(), row -> List.of(row.code()));
                    ClassifyPresenter.verdicts(section.results())
                            .forEach(verdict -> rows.row(
                                    verdict.word(),
                                    ClassifyPresenter.name(verdict),
                                    row -> new Cell.Count(row.count(verdict))));
                    rows.row("agreement", "Agree\n(%)", row -> Cell.percent((double) row.agreeing() / row.total(), 0));
                    return rows.transposed("", "Published code");
                }),
                AGREEMENT_NOTE);
    }

    private Table disagreements() {
        long all = section.results().stream()
                .flatMap(result -> result.compared().stream())
                .filter(run -> !run.agrees())
                .count();
        int shown = agreements.values().stream()
                .mapToInt(agreement -> agreement.disagreements().size())
                .sum();
        return table(
                "disagreements",
                "The longest disagreements with published classifications",
                panels(agreement -> {
                    PanelBuilder<Agreements.Disagreement> rows = new PanelBuilder<>(
                            agreement.disagreements(), run -> List.of(section.country(run.currency())));
                    rows.row("from", "From", run -> Cell.word(run.firstMonth()));
                    rows.row("to", "To", run -> Cell.word(run.lastMonth()));
                    rows.row("months", "Months", run -> new Cell.Count(run.months()));
                    rows.row("regime", "Verdict", run -> Cell.word(ClassifyPresenter.name(run.regime())));
                    rows.row("code", "Published code", run -> new Cell.Prose(run.code()));
                    return rows.transposed("", "Country");
                }),
                "Each row is a run of months with one verdict and one code that does not admit it."
                        + (shown < all
                                ? Words.format(
                                        " These are the %d longest of %,d; the series of disagreements lists them all.",
                                        shown, all)
                                : ""));
    }

    private List<Panel> panels(Function<Agreements.Agreement, Panel> panel) {
        List<Agreements.Agreement> shown = agreements.values().stream()
                .filter(agreement -> !panel.apply(agreement).lines().isEmpty())
                .toList();
        return IntStream.range(0, shown.size())
                .mapToObj(i -> panel.apply(shown.get(i))
                        .titled(Section.lettered(i, shown.size(), shown.get(i).label())))
                .toList();
    }

    private Table table(String suffix, String caption, List<Panel> panels, String note) {
        List<String> notes = section.notes(note);
        agreements.values().stream()
                .filter(agreement -> agreement.citation() != null)
                .forEach(agreement -> notes.add(agreement.label() + ": "
                        + requireNonNull(agreement.citation()).replaceFirst("\\.?$", ".")));
        return new Table(suffix, caption + ClassifyPresenter.byRule(section.results()), panels, notes);
    }
}
