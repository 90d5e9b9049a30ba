package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.spec.Refusal;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;

class MarkdownManuscriptTest {
    private static final String STUDY = Bloc.BASKETS + """
              d: {method: describe, countries: [SGD]}
            manuscript: note.md
            values: {big: 1234.5678, third: 1 / 3}
            tables: {both: {columns: {Weights: {columns: {USD: "fw[*].segments.0.weights.USD", EUR: "fw[*].segments.0.weights.EUR"}}}}}
            """;

    private static final String NOTE = """
            # A *note* & more

            The weight is {{value[1] fw[SGD].segments.last.weights.USD.estimate}} ({{p fw[SGD].segments.0.weights.USD.p}}) until
            {{value fw[SGD].sample.to}}; {{value[1] big}}, {{percent third}}, $w_1 = {{value third}}$.[^a]
            See Table {{ref both}} and Figure {{ref d}}, or [the bank](https://example.org/?a=1&b="2").

            ## Lists

            3. Third
               - <b>raw</b> \\input{x} 50%
            4. Fourth

            > Quoted

            {{table fw-variants}}
            {{table both}}
            {{figure d}}

            [^a]: A **footnote**.
            """;

    @TempDir
    Path folder;

    private Map<String, String> render(String note) throws IOException {
        Files.writeString(folder.resolve("note.md"), note);
        return new Bloc(folder).render(STUDY);
    }

    private Path publish(String more, String name) throws IOException {
        Files.writeString(folder.resolve("note.md"), NOTE);
        Publisher.publish(
                new Bloc(folder).run(STUDY + "exports: [docx]\n" + more, new Sample(folder).cache()),
                2,
                new OutputFolder(folder.resolve(name)));
        return folder.resolve(name);
    }

    @Test
    void valuesAreLiveAndExhibitsAreNumberedAsTheyArePlaced() throws IOException {
        Map<String, String> files = render(NOTE);
        assertThat(files.get("note.html"))
                .contains(
                        "<title>A note &amp; more</title>",
                        "<h1>A <em>note</em> &amp; more</h1>",
                        "The weight is 0.5 (<var>p</var>\u00a0&lt;\u00a00.001) until 5\u00a0February 2002; 1,234.6, 33%, <var>w</var><sub>1</sub>\u00a0=\u00a00.333.",
                        "See Table <a href=\"#table-both\">2</a> and Figure <a href=\"#figure-d\">1</a>",
                        "Table 2.</span> De facto basket weights by country",
                        "<h2>Lists</h2>",
                        "<ol start=\"3\">",
                        "&lt;b&gt;raw&lt;/b&gt; \\input{x} 50%",
                        "<li id=\"footnote-1\">A <strong>footnote</strong>.");
        assertThat(files.get("note.tex"))
                .contains(
                        "See Table 2 and Figure 1",
                        "\\textbackslash{}input\\{x\\} 50\\%",
                        "\\footnote{A \\textbf{footnote}.}",
                        "\\defactotable{both}");
        assertThat(files.get("data-in-outputs.csv")).contains("\nnote.html,own\n");
        assertThat(render("{{figure fw}}").get("data-in-outputs.csv")).doesNotContain("note.html");
    }

    @Test
    void currencySignsBesideValuesCodeAndShieldedMarksAreText() throws IOException {
        Map<String, String> files = render(
                "S${{value[1] third}}, down from S${{value[2] third}}; ${{value[1] third}}-${{value[2] third}}; `a_$b$`; \\[^a]");
        assertThat(files.get("note.html")).contains("S$0.3, down from S$0.33; $0.3-$0.33; <code>a_$b$</code>; [^a]");
        assertThat(files.get("note.tex")).contains("S\\$0.3, down from S\\$0.33;", "\\texttt{a\\_\\$b\\$}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {{value fw[SGD].observatons}}              | unknown key 'fw[SGD].observatons' in {{value}}. Did you mean 'fw[SGD].observations'?
            {{percent fw[SGD].sample.to}}              | 'fw[SGD].sample.to' is not a number
            {{table bth}}                              | unknown key 'bth' in {{table}}. Did you mean 'both'?
            {{ref both}}                               | 'both' has no number
            {{table d}} {{figure d}} {{ref d}}         | 'd' is both a table and a figure. Write {{ref tab:d}} or {{ref fig:d}}.
            {{table d}} {{table d}}                    | the table 'd' is placed twice
            *{{table d}}*                              | a table cannot stand in
            {{vlaue big}}                              | this is not one of
            {{value big}                               | a brace is missing: {{value KEY}} closes with two.
            {percent big}}                             | a brace is missing: {{percent KEY}} opens with two.
            {{value nope}}                             | unknown key 'nope' in {{value}}. All keys are in
            {{table fw} {{ref fw}}                     | a brace is missing: {{table KEY}} closes with two.
            {{table fw}} {{figure fw}} {{ref none}}    | 'none' has no number, since the manuscript places no such table or figure. The choices are fw.
            {{value other:big}}                        | 'other:big' names another study
            $\\write18{x}$                             | the mathematics
            A note.[^typo]                             | '[^typo]' has no footnote
            [^lost]: Never cited.                      | this footnote would be lost
            A note.^[Inline.]                          | '^[' starts a footnote
            $$w = 1$$                                  | displayed mathematics
            \\(w_1\\)                                  | '\\(' starts mathematics
            "| Year | Width |\n|---|--:|\n| 1 | 2 |"   | a table that is typed in
            ![A map](map.png)                          | a Markdown manuscript cannot hold a picture
            As shown [see @frankel].                   | '[see @frankel]' is a citation
            <!-- not for the editor -->                | '<!--' starts a comment
            - [x] Done                                 | '[x]' is Markdown that cannot
            [a](javascript:alert)                      | a link must lead to
            """)
    void aMistakeIsNamedWithItsFileAndLine(String line, String message) {
        assertThatThrownBy(() -> render("Some text\n\nand then\n" + line))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("note.md:4: " + message);
    }

    @Test
    void theWordFilesAreValidHoldTheirFiguresAndAreTheSameInEveryRun() throws IOException, XmlException {
        Path output = publish("", "one");
        for (String name : List.of("note.docx", "report.docx")) {
            assertThat(output.resolve(name))
                    .hasSameBinaryContentAs(
                            (name.startsWith("note") ? publish("", "two") : folder.resolve("two")).resolve(name));
            try (XWPFDocument document = new XWPFDocument(Files.newInputStream(output.resolve(name)))) {
                assertValid(document);
                assertThat(document.getAllPictures())
                        .map(picture -> picture.suggestFileExtension())
                        .contains("png", "svg");
            }
        }
        assertThat(output.resolve("data-in-outputs.csv"))
                .content()
                .contains("\nnote.docx,own\n", "\nreport.docx,own\n");
    }

    /** Against the schemas of ECMA-376, which come with POI. */
    private static void assertValid(XWPFDocument document) throws IOException, XmlException {
        assertThat(document.getSettings().getCTSettings().getCompat().getCompatSettingList())
                .extracting(setting -> setting.getName() + "=" + setting.getVal())
                .containsExactly("compatibilityMode=15");
        List<XmlObject> parts = new ArrayList<>(List.of(
                document.getDocument(),
                document.getStyle(),
                document.getSettings().getCTSettings()));
        document.getFootnotes().forEach(note -> parts.add(note.getCTFtnEdn()));
        Stream.ofNullable(document.getNumbering())
                .flatMap(all -> all.getAbstractNums().stream())
                .forEach(list -> parts.add(list.getCTAbstractNum()));
        List<XmlError> errors = new ArrayList<>();
        parts.forEach(part -> part.validate(new XmlOptions().setErrorListener(errors)));
        assertThat(errors).isEmpty();
    }

    @Test
    void aHouseStyleLendsItsStylesAndPageButNotItsText() throws IOException, XmlException {
        try (XWPFDocument house = new XWPFDocument();
                OutputStream out = Files.newOutputStream(folder.resolve("house.docx"))) {
            CTStyle heading = CTStyle.Factory.newInstance();
            heading.setType(STStyleType.PARAGRAPH);
            heading.setStyleId("berschrift1");
            heading.addNewName().setVal("heading 1");
            house.createStyles().addStyle(new org.apache.poi.xwpf.usermodel.XWPFStyle(heading));
            house.getSettings().getCTSettings().addNewDefaultTabStop().setVal(BigInteger.TEN);
            house.getSettings().getCTSettings().addNewDecimalSymbol().setVal(",");
            house.createParagraph().createRun().setText("Sample text");
            house.createHeader(org.apache.poi.wp.usermodel.HeaderFooterType.DEFAULT)
                    .createParagraph()
                    .createRun()
                    .setText("The Bank");
            house.write(out);
        }
        try (XWPFDocument note = new XWPFDocument(Files.newInputStream(
                publish("presentation: {wordStyles: house.docx}", "out").resolve("note.docx")))) {
            assertValid(note);
            assertThat(note.getParagraphs())
                    .noneMatch(paragraph -> paragraph.getText().contains("Sample text"))
                    .filteredOn(paragraph -> paragraph.getText().equals("Lists"))
                    .singleElement()
                    .matches(paragraph -> paragraph.getStyle().equals("berschrift1"));
            assertThat(note.getHeaderList().get(0).getText()).contains("The Bank");
        }
        Files.writeString(folder.resolve("house.docx"), "not Word");
        assertThatThrownBy(() -> publish("presentation: {wordStyles: house.docx}", "out"))
                .hasMessageContaining("house.docx: this is not a Word document");
    }
}
