package dev.defacto.report.format.office;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.manuscript.Prose;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.Borders;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;

/** A Markdown manuscript, or the report, as a Word document. */
public record WordRenderer(Prose prose, HouseStyle house) implements Renderer {
    /** Twips for each level of a list. */
    private static final int INDENT = 425;

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        sink.add(prose.name() + ".docx", out -> {
            try (WordDocument document = new WordDocument(house, report.study())) {
                if (!prose.title().isEmpty()) {
                    text(document, document.paragraph("Title"), prose.title());
                }
                for (Prose.Block block : prose.blocks()) {
                    block(document, block, "Normal", 0);
                }
                document.write(prose.title().isEmpty() ? report.title() : Prose.plain(prose.title()), out);
            }
        });
    }

    /** {@code depth} counts the lists around it. */
    private static void block(WordDocument document, Prose.Block block, String style, int depth) throws IOException {
        if (block instanceof Prose.Heading heading) {
            text(document, document.paragraph("Heading" + heading.level()), heading.text());
        } else if (block instanceof Prose.Paragraph paragraph) {
            text(document, indented(document.paragraph(style), depth), paragraph.text());
        } else if (block instanceof Prose.Items list) {
            items(document, list, depth);
        } else if (block instanceof Prose.Quotation quotation) {
            for (Prose.Block inner : quotation.blocks()) {
                block(document, inner, "Quote", depth);
            }
        } else if (block instanceof Prose.Verbatim verbatim) {
            text(
                    document,
                    indented(document.paragraph("PlainText"), depth),
                    verbatim.lines().stream()
                            .<Prose.Inline>flatMap(line -> Stream.of(new Prose.LineBreak(), new Prose.Phrase(line)))
                            .skip(1)
                            .toList());
        } else if (block instanceof Prose.Shown shown) {
            document.exhibit(shown.entry());
        } else {
            document.paragraph("Normal").setBorderBottom(Borders.SINGLE);
        }
    }

    private static XWPFParagraph indented(XWPFParagraph paragraph, int depth) {
        if (depth > 0) {
            paragraph.setIndentationLeft(INDENT * depth);
        }
        return paragraph;
    }

    private static void items(WordDocument document, Prose.Items list, int depth) throws IOException {
        BigInteger numbering = numbering(document.poi.createNumbering(), list.start(), depth);
        for (List<Prose.Block> item : list.items()) {
            XWPFParagraph first = document.paragraph("ListParagraph");
            first.setNumID(numbering);
            first.setNumILvl(BigInteger.ZERO);
            for (int i = 0; i < item.size(); i++) {
                if (i == 0 && item.get(0) instanceof Prose.Paragraph opening) {
                    text(document, first, opening.text());
                } else {
                    block(document, item.get(i), "ListParagraph", depth + 1);
                }
            }
        }
    }

    /** Each list has a numbering of its own, so that it starts anew. */
    private static BigInteger numbering(XWPFNumbering all, @Nullable Integer start, int depth) {
        CTAbstractNum scheme = CTAbstractNum.Factory.newInstance();
        scheme.setAbstractNumId(all.getAbstractNums().stream()
                .map(other -> other.getCTAbstractNum().getAbstractNumId().add(BigInteger.ONE))
                .max(Comparator.naturalOrder())
                .orElse(BigInteger.ZERO));
        CTLvl level = scheme.addNewLvl();
        level.setIlvl(BigInteger.ZERO);
        level.addNewStart().setVal(BigInteger.valueOf(requireNonNullElse(start, 1)));
        level.addNewNumFmt().setVal(start == null ? STNumberFormat.BULLET : STNumberFormat.DECIMAL);
        level.addNewLvlText().setVal(start != null ? "%1." : depth == 0 ? "•" : "–");
        CTInd indent = level.addNewPPr().addNewInd();
        indent.setLeft(BigInteger.valueOf(INDENT * (depth + 1L)));
        indent.setHanging(BigInteger.valueOf(INDENT * 3 / 4));
        return all.addNum(all.addAbstractNum(new XWPFAbstractNum(scheme)));
    }

    private static void text(WordDocument document, XWPFParagraph paragraph, List<Prose.Inline> text) {
        for (Prose.Inline inline : text) {
            if (inline instanceof Prose.Phrase phrase) {
                WordText.add(paragraph, phrase.words());
            } else if (inline instanceof Prose.Code code) {
                XWPFRun run = paragraph.createRun();
                run.setFontFamily("Courier New");
                run.setText(OfficeZip.legal(code.words()));
            } else if (inline instanceof Prose.ExhibitNumber number) {
                WordDocument.reference(paragraph, number.entry());
            } else if (inline instanceof Prose.Footnote note) {
                text(document, document.footnote(paragraph), note.text());
            } else if (inline instanceof Prose.Link link) {
                document.link(paragraph, link.words(), link.address());
            } else {
                paragraph.createRun().addBreak();
            }
        }
    }
}
