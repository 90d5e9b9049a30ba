package dev.defacto.report.format.latex;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.ReportView;
import dev.defacto.report.document.Overview;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.render.FigureView;
import dev.defacto.report.render.Format;
import dev.defacto.report.render.TableView;
import dev.defacto.study.OutputFolder;
import dev.defacto.work.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A float for each table and figure, and a report in which they run on from page to page instead. */
public final class LatexRenderer implements Renderer {
    /** A table or panel of up to this many lines stays on one page. */
    private static final int SHORT = 26;

    private static final int LINE = 11;

    /** Points for a caption, rules and a few lines. */
    private static final int START = 90;

    /**
     * What the report's template sees besides its {@link ReportView}.
     *
     * @param floats whether a user's template made any exhibit, which may then need pgfplots
     */
    record Paper(String headline, List<Section> stretches, boolean floats) {}

    /** A section; {@code need} is the points that its first exhibit needs on the page. */
    record Section(String heading, boolean appendix, int need, List<Piece> pieces) {}

    /** An exhibit: either its {@code text}, or a file that is set where it stands or else floats. */
    record Piece(String path, String text, boolean stands, boolean floating, int need) {}

    /** What the template of a long table sees besides its {@link TableView}; a single panel repeats its {@code head}. */
    record Flow(List<TableView.Block> head, List<Run> runs) {}

    /** A panel. */
    record Run(TableView.Block block, boolean ruled, List<Held> held) {}

    /** A line, which is {@code tied} if no page may end before it. */
    record Held(TableView.Line line, boolean tied) {}

    /** An exhibit as a piece of the report; it {@code isLong} if its float is a table of several pages. */
    private record Setting(boolean isLong, Piece piece) {}

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        Map<String, ReportView.Item> items = new HashMap<>();
        Map<String, Piece> pieces = new HashMap<>();
        boolean afterLongTable = false;
        for (Report.Entry entry : report.entries()) {
            Lazy<Record> view = new Lazy<>(() -> entry.view(Format.LATEX, PgfPicture.PAINTER));
            String body = report.render(entry, Format.LATEX, view);
            Setting setting = report.cache()
                    .step(Setting.class, entry.key("setting"))
                    .get(() -> setting(report, entry, view.get()));
            sink.addText(entry.path() + ".tex", body);
            boolean isTable = entry.isTable();
            items.put(entry.path(), Report.item(entry, body, afterLongTable && !isTable));
            afterLongTable = isTable && (afterLongTable || setting.isLong());
            pieces.put(entry.path(), setting.piece());
        }
        List<Section> sections = new ArrayList<>();
        for (Report.Part part : report.parts()) {
            List<Piece> own = part.entries().stream()
                    .map(entry -> requireNonNull(pieces.get(entry.path())))
                    .toList();
            sections.add(new Section(
                    part.title(), part.id().equals(Report.APPENDIX), own.get(0).need() + START / 2, own));
        }
        boolean floats = pieces.values().stream().anyMatch(Piece::floating);
        Paper paper = new Paper(Overview.of(report).headline(), sections, floats);
        ReportView view = report.view(entry -> Optional.ofNullable(items.get(entry.path())), "", "");
        sink.add("report.tex", report.filled("report", Format.LATEX, view, paper));
    }

    private static Setting setting(Report report, Report.Entry entry, Record view) {
        return new Setting(view instanceof TableView table && table.pages().size() > 1, piece(report, entry, view));
    }

    private static Piece piece(Report report, Report.Entry entry, Record view) {
        if (report.templates().isOwn(entry.kind(), entry.placement().id(), Format.LATEX)
                || (view instanceof TableView table && table.landscape())) {
            return new Piece(entry.path(), "", false, true, START);
        }
        if (view instanceof FigureView figure) {
            String text = report.templates().render("report-figure", "", Format.LATEX, figure);
            int first = figure.pages().get(0).charts().get(0).height();
            return new Piece(entry.path(), text, false, false, START + first);
        }
        TableView whole = entry.printed()
                .get()
                .unbroken(entry.placement(), entry.chapter().style());
        List<TableView.Block> blocks = whole.pages().get(0).panels();
        boolean isRegression = blocks.size() == 1 && blocks.get(0).stub().isEmpty();
        if (((TableView) view).pages().size() == 1
                && (isRegression
                        || blocks.stream().mapToInt(LatexRenderer::lines).sum() <= SHORT)) {
            return new Piece(entry.path(), "", true, false, 0);
        }

        List<Run> runs = blocks.stream()
                .map(block -> new Run(block, !block.firstOnPage(), held(block)))
                .toList();
        String text = report.templates()
                .render(
                        "report-table",
                        "",
                        Format.LATEX,
                        whole,
                        new Flow(blocks.size() == 1 ? blocks : List.of(), runs));
        int first = lines(blocks.get(0));
        return new Piece(entry.path(), text, false, false, START + (first <= SHORT ? LINE * first : START / 2));
    }

    /** A short panel stays whole. In a long one, no line is left alone at either end, nor a heading at a page's foot. */
    private static List<Held> held(TableView.Block block) {
        List<TableView.Line> rows = block.rows();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Held(
                        rows.get(i),
                        lines(block) <= SHORT
                                || rows.get(i).errors()
                                || i < 2
                                || i >= rows.size() - 2
                                || rows.get(i - 1).cells().stream()
                                        .allMatch(cell -> cell.text().isEmpty())))
                .toList();
    }

    private static int lines(TableView.Block block) {
        return 1 + block.header().size() + block.rows().size();
    }
}
