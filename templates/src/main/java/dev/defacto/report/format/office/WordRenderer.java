package dev.defacto.report.format.office;

import dev.defacto.report.compose.Overview;
import dev.defacto.report.compose.Renderer;
import dev.defacto.report.compose.Report;
import dev.defacto.study.OutputFolder;

/** The report's tables and figures as a Word document. */
public final class WordRenderer implements Renderer {
    public static final String FILE = "report.docx";

    private final HouseStyle house;

    public WordRenderer(HouseStyle house) {
        this.house = house;
    }

    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        sink.add(FILE, out -> {
            try (WordDocument document = new WordDocument(house, report.study())) {
                document.paragraph("Title", report.title());
                document.paragraph("Normal", Overview.of(report).headline());
                for (Report.Part part : report.parts()) {
                    document.paragraph("Heading1", part.title());
                    for (Report.Entry entry : part.entries()) {
                        document.exhibit(entry);
                    }
                }
                document.paragraph("Heading1", "Data");
                report.credits()
                        .forEach(credit -> document.paragraph("Normal", credit.id() + ": " + credit.description()));
                document.write(report.title(), out);
            }
        });
    }
}
