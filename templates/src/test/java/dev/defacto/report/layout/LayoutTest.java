package dev.defacto.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Coefficient;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.exhibit.Printed;
import dev.defacto.report.exhibit.Table;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.Placement;
import dev.defacto.report.render.TableView;
import dev.defacto.spec.Below;
import dev.defacto.spec.StudyParser;
import dev.defacto.spec.Style;
import dev.defacto.stats.Estimate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Style STYLE = StudyParser.options("{}", Style.class);

    private static TableView layOut(int columns, int rows, Format format) {
        PanelBuilder<Integer> panel = new PanelBuilder<>(
                IntStream.range(0, columns).boxed().toList(), column -> List.of("2001-01-01", "c" + column));
        IntStream.range(0, rows)
                .forEach(row -> panel.row(
                        "r" + row, "Row " + row, column -> Cell.estimate(new Estimate(row + column / 100.0, 1, 0.04))));
        return view(new Table("", "Caption", panel.itemsAsColumns().titled("Panel"), Notes.NONE), format);
    }

    @Test
    void aWideAndLongTableIsSplitWithoutLosingACellOrPartingAnErrorFromItsEstimate() {
        TableView view = layOut(20, 70, Format.LATEX);
        List<TableView.Block> blocks =
                view.pages().stream().flatMap(page -> page.panels().stream()).toList();
        assertThat(view.span()).isLessThanOrEqualTo(9);
        assertThat(view.pages())
                .allSatisfy(page -> assertThat(page.panels().stream()
                                .mapToInt(block -> block.rows().size())
                                .sum())
                        .isLessThan(57));
        assertThat(blocks).noneMatch(block -> block.rows().get(0).errors());
        assertThat(blocks.stream()
                        .flatMap(block -> block.rows().stream())
                        .flatMap(line -> line.cells().stream())
                        .filter(cell -> cell.stars().equals("**"))
                        .map(TableView.Entry::text)
                        .distinct())
                .hasSize(20 * 70);
    }

    @Test
    void eachPartOfASplitTableHasTheDatesOfItsRows() {
        PanelBuilder<Integer> panel = new PanelBuilder<>(List.of(2005, 2015), year -> List.of("CNY"))
                .column("From", year -> Cell.word(YearMonth.of(year, 7)))
                .column("To", year -> Cell.word(YearMonth.of(year + 3, 6)));
        IntStream.range(0, 15).forEach(column -> panel.column("Column " + column, year -> Cell.count(column)));
        List<TableView.Block> parts = view(new Table("", "", panel.itemsAsRows("Country"), Notes.NONE), Format.LATEX)
                .pages()
                .get(0)
                .panels();
        assertThat(parts)
                .hasSizeGreaterThan(1)
                .allSatisfy(part -> assertThat(part.rows().get(1).cells())
                        .extracting(TableView.Entry::text)
                        .startsWith("2015-07", "2018-06"));
        assertThat(parts.stream().flatMap(part -> part.headings().stream()).filter(name -> name.startsWith("Column")))
                .hasSize(15);
    }

    private static TableView view(Table table, Format format) {
        return new PrintedTable(table, STYLE).on(new Placement("t", "1", "Caption", "tab:t", List.of()), STYLE, format);
    }

    @Test
    void aSmallErrorIsANumberAndAHugeDriftKeepsItsValue() {
        assertThat(new Coefficient(new Estimate(0.98, 0.0036, 0.0), Below.SE, 2).print(STYLE))
                .extracting(Printed::text)
                .containsExactly("0.98", "(0.004)");
        Cell drift = Cell.capped(12345.6, 999, 1);
        assertThat(drift.print(STYLE)).extracting(Printed::text).containsExactly(">999");
        assertThat(drift.amount(Cell.Role.VALUE)).isEqualTo(12345.6);
    }

    @Test
    void theErrorsAreNamedOnlyWhereSomethingRestsOnThem() {
        Function<Cell, String> notes = cell -> view(
                        new Table(
                                "",
                                "",
                                PanelBuilder.of(1, "c")
                                        .row("r", "Row", one -> cell)
                                        .itemsAsColumns(),
                                Notes.NONE.errors("HC1 errors")),
                        Format.MARKDOWN)
                .notes();
        assertThat(notes.apply(Cell.count(3))).isEmpty();
        assertThat(notes.apply(new Coefficient(new Estimate(1, 0.1, null), Below.NONE, 2)))
                .isEmpty();
        assertThat(notes.apply(new Coefficient(new Estimate(1, 0.1, 0.5), Below.NONE, 2)))
                .contains("HC1");
    }

    @Test
    void markdownPanelsHaveNoEmptyColumns() {
        List<TableView.Block> panels =
                layOut(23, 2, Format.MARKDOWN).pages().get(0).panels();
        assertThat(panels).hasSizeGreaterThan(1);
        assertThat(panels.stream().flatMap(panel -> panel.headings().stream()))
                .hasSize(23)
                .doesNotContain("");
    }

    @Test
    void aSmallTableStaysWhole() {
        assertThat(layOut(4, 6, Format.LATEX).pages())
                .singleElement()
                .satisfies(page -> assertThat(page.panels()).hasSize(1));
    }

    @Test
    void aStarredEstimateShowsTwoDigitsHoweverSmall() {
        PanelBuilder<Integer> panel = new PanelBuilder<>(List.of(1), column -> List.of("c"));
        panel.row("r", "Row", column -> Cell.estimate(new Estimate(2.1e-13, 1e-14, 0.0001)));
        TableView view = view(new Table("", "Caption", panel.itemsAsColumns(), Notes.NONE), Format.MARKDOWN);
        assertThat(view.pages()
                        .get(0)
                        .panels()
                        .get(0)
                        .rows()
                        .get(0)
                        .cells()
                        .get(0)
                        .text())
                .isEqualTo("0.00000000000021");
    }

    @Test
    void numbersRoundHalfUpWithNoNegativeZero() {
        assertThat(List.of(
                        Digits.fixed(0.125, 2), Digits.fixed(-0.0004, 3), Digits.fixed(-1.5, 1), Digits.pValue(0.0004)))
                .containsExactly("0.13", "0.000", "−1.5", "<0.001");
    }

    @Test
    void numbersRoundAsWrittenHoweverNearAHalf() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            int decimals = random.nextInt(9);
            String whole = Long.toString(random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(10)));
            String rest = List.of(".5", ".4999", ".5001", ".498", ".502", ".0", "." + random.nextInt(1000))
                    .get(random.nextInt(7));
            BigDecimal written = new BigDecimal(whole + rest).movePointLeft(decimals);
            assertThat(Digits.fixed(written.doubleValue(), decimals))
                    .isEqualTo(written.setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString()
                            .replace('-', '−'));
        }
    }

    @Test
    void latexPrintsAnyCharacter() {
        assertThat(Format.LATEX.escape("\"é\" -- 中\n[x]"))
                .isEqualTo(
                        "\\textquotedblleft{}é\\textquotedblright{} -{}- \\ifdefined\\Umathchar 中\\else\\message{(Defacto lacks U+4E2D)}{[U+4E2D]}\\allowbreak\\fi{} {[}x{]}");
    }
}
