package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.method.Task;
import dev.defacto.report.compose.ScriptInputs;
import dev.defacto.script.ScriptJob;
import dev.defacto.script.ScriptResult;
import dev.defacto.script.ScriptRun;
import dev.defacto.study.Artifacts;
import dev.defacto.study.Planner;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultCache;
import dev.defacto.study.Runner;
import dev.defacto.study.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a script is given and what becomes of its files, with made-up files in place of a run. */
class ScriptExhibitsTest {
    private static final String ESTIMATES = """
            model,term,estimate,std.error,p.value,conf.low,conf.high
            first,(Intercept),0.5,0.25,0.0455,0.1,1.2
            first,log(g.d.p):peg,-1.5,0.5,0.003,-2.6,-0.7
            first,Observations,1234,,,,
            first,Wald,7.25,NA,0.007,NA,NA
            A & B,\\input{x} 100% <b>#1,2,1,NA,0,4
            A & B,dropped,NA,NA,NA,NA,NA
            A & B,Observations,99,,,,
            """;

    private String rates = """
            date,DKK,EUR,XOF
            2001-01-15,7,0.9,600
            2001-01-30,8,0.8,
            2001-02-27,9,0.7,500
            2001-03-30,10,0.6,400
            """;

    private static final Progress SILENT = new Progress() {
        @Override
        public void info(String message) {}

        @Override
        public void warn(String message) {}
    };

    @TempDir
    Path folder;

    private Map<String, String> given = Map.of();

    private Map<String, String> render(String keys, String more, Map<String, String> written) throws IOException {
        Files.writeString(folder.resolve("fx.csv"), rates);
        Files.writeString(folder.resolve("mine.py"), "");
        StudyFile file = StudyFile.read(Files.writeString(
                folder.resolve("s.yaml"),
                "data: {fx: {file: fx.csv, per: USD, citation: Made up, simulated: true}}\nanalyses: {mine: {method: script, script: mine.py"
                        + keys + "}}\n" + more));
        return Publisher.render(Runner.run(
                Planner.plan(file, Artifacts.NONE, 1), ResultCache.none(), 1, SILENT, (task, earlier) -> {
                    if (!(task.data() instanceof ScriptJob job)) {
                        return task;
                    }
                    given = new HashMap<>(ScriptInputs.of(job));
                    earlier.forEach(analysis -> given.putAll(ScriptInputs.of(analysis, file.study())));
                    ScriptResult result =
                            ScriptResult.of(job, new ScriptRun(Map.of(), "", written), folder, job.sources());
                    return Task.of(task.currency(), task.where(), result, (kept, unused) -> kept);
                }));
    }

    private Map<String, String> renderEstimates(String estimates) throws IOException {
        return render("", "", Map.of("estimates.csv", estimates));
    }

    @Test
    void theTableIsItsSnapshot() throws IOException {
        SnapshotTest.assertAsStored(
                "script",
                render(", series: {fx: fx.*}", "", Map.of("estimates.csv", ESTIMATES))
                        .get("tables/mine.md"));
    }

    @Test
    void termsStayTextAndHaveKeysWithoutTheirSigns() throws IOException {
        Map<String, String> files = render("", """
                values: {sum: "mine[all].models.first.Intercept + mine[all].models.first.log_g_d_p_peg + mine[all].details.first.Wald.p"}
                """, Map.of("estimates.csv", ESTIMATES));

        assertThat(files.get("values.csv"))
                .contains(
                        "\nsum,-0.993,",
                        "mine[all].models.first.Intercept.se,0.25,",
                        "mine[all].models.first.Observations,1234");
        assertThat(files.get("tables/mine.tex"))
                .contains("A \\& B", "100\\%")
                .doesNotContain("\\input{x}", "dropped", "Sample:");
        assertThat(files.get("defacto.tex"))
                .contains("models.A_B.input_x_100_b_1.se}")
                .doesNotContain("\\input{x}", "100%");
        assertThat(files.get("tables/mine.html")).contains("&lt;b&gt;");
    }

    @Test
    void modelsThatAreNamedByCurrenciesAreTheRowsOfCountries() throws IOException {
        Map<String, String> files = render(
                "",
                "tables: {own: {rows: countries, columns: {Slope: 'mine[all].models.*.x'}}}",
                Map.of("estimates.csv", "model,term,estimate\nDKK,x,0.5\nKRW,x,1.5\n"));

        assertThat(files.get("tables/own.md"))
                .contains("| Denmark (DKK) | 0.500 |")
                .doesNotContain("Sample", "1970");
    }

    @Test
    void anIntervalIsTheScriptsOwn() throws IOException {
        Map<String, String> files = render(", presentation: {below: ci}", "", Map.of("estimates.csv", ESTIMATES));

        assertThat(files.get("tables/mine.md"))
                .contains("0.100, 1.200", "confidence intervals")
                .doesNotContain("1.96");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"model\",\"term\",\"estimate\",\"std.error\",\"statistic\"\r\n\"1\",\"m\",\"x\",2.5e-01,0.5,NA\r\n",
                ",model,term,estimate,std.error\n0,m,x,0.25,0.5\n\n",
                "model,term,estimate,std_error,p_value\nm,x,.25,.5,.\n",
                "model,term,Estimate,Std. Error,t value\nm,x,0.25,0.5,0.5\n",
                "Term, Estimate, Std.Error, Model\nx, 0.25, 0.5, m"
            })
    void eachLanguagesWayOfWritingGivesTheSameTable(String estimates) throws IOException {
        assertThat(renderEstimates(estimates).get("tables/mine.tex"))
                .isEqualTo(renderEstimates("model,term,estimate,std.error\nm,x,0.25,0.5\n")
                        .get("tables/mine.tex"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            term,estimate/x,1                                      | :1: the columns model, term and estimate are needed, and there is no model
            model;term;estimate/m;x;0,5                            | :1: the columns must be parted by commas
            model,term,estimate/m,x,1//m,y,one                     | :4: 'one' under estimate is not a finite number
            model,term,estimate/m,x,Inf                            | :2: 'Inf' under estimate is not a finite number
            model,term,estimate/m,x,1/m,x,2                        | :3: the model 'm' has the term 'x' on line 2 too
            model,term,estimate/m,poly(x, 2),1                     | :2: this row has 4 cells, and the first has 3
            model,term,estimate/m,x,1/m,"y,2                       | :3: this is not valid CSV
            model,term,estimate/m,,1                               | :2: this row has no term
            model,term,estimate,std.error/m,x,1,-1                 | :2: a standard error cannot be negative
            model,term,estimate,p.value/m,x,1,5                    | :2: a p-value lies between 0 and 1
            model,term,estimate,conf.low,conf.high/m,x,1,0,        | :2: an interval needs both
            model,term,estimate                                    | : the file has no row with an estimate
            /                                                      | : the file is empty
            """)
    void malformedEstimatesGiveFileLineAndCause(String lines, String message) {
        assertThatThrownBy(() -> renderEstimates(lines.replace('/', '\n')))
                .hasMessageContaining("estimates.csv" + message);
    }

    @Test
    void filesThatAreMissingOrMisnamedAreRefused() {
        assertThatThrownBy(() -> render("", "", Map.of()))
                .hasMessageContainingAll("s.yaml:2", "mine.py wrote no estimates.csv");
        assertThatThrownBy(() -> render("", "", Map.of("Estimate.csv", "a\n")))
                .hasMessageContaining("exactly estimates.csv");
        assertThatThrownBy(() -> render("", "", Map.of("my file.csv", "a\n")))
                .hasMessageContaining("only plain letters");
        assertThatThrownBy(() -> render(", redistribute: mean", "", Map.of("means.csv", "a\n")))
                .hasMessageContaining("Did you mean 'means'?");
    }

    @Test
    void anotherFileIsASeriesThatBearsTheDataUnlessTheAuthorSaysOtherwise() throws IOException {
        Map<String, String> files = render(
                ", series: {fx: fx.*}, redistribute: [means.csv]",
                "",
                Map.of("raw.csv", "iso2,code,value,note\nNA,007,-.5,=1+1\nDK,008,NA,\n", "means.csv", "mean\n1\n"));

        assertThat(files.get("series/mine-raw.csv")).isEqualTo("iso2,code,value,note\nNA,007,-0.5,'=1+1\nDK,008,,\n");
        assertThat(files.get(DataBearing.FILE))
                .contains("series/mine-raw.csv,fx")
                .doesNotContain("means");
    }

    @Test
    void onlyBroomsColumnsOfTheEstimatesAreKept() throws IOException {
        assertThat(renderEstimates("rate,model,term,Estimate,Pr(>|t|)\n4.25,m,\"x, y\",1,0.5\n")
                        .get("series/mine-estimates.csv"))
                .isEqualTo("model,term,estimate,p.value\nm,\"x, y\",1,0.5\n");
    }

    @Test
    void aLaterScriptGetsFilesAsTheyWereWrittenAndTheNumbersOfAnAnalysisWithoutSeries() throws IOException {
        rates = IntStream.range(0, 60)
                .mapToObj(t -> LocalDate.of(2001, 1, 1).plusDays(t) + ",7." + t % 7 + "\n")
                .collect(Collectors.joining("", "date,DKK\n", ""));
        String file = "window,value\n-5 to -1,-Inf\n";
        render(
                ", of: [first, d, d]}, d: {method: describe, countries: [DKK]}, first: {method: script, script: mine.py",
                "",
                Map.of("a.csv", file));

        assertThat(given).containsEntry("first-a.csv", file);
        assertThat(given.get("d.csv")).contains("\nDKK,DNK,observations,60\n");
        assertThatThrownBy(() ->
                        render(", of: d, sample: {to: 2001-02}}, d: {method: describe, countries: [DKK]", "", Map.of()))
                .hasMessageContaining("would cut only some of its inputs");
    }

    @Test
    void aMonthlySeriesKeepsItsDatesInAWeeklySample() throws IOException {
        rates = "month,DKK\n2001-01,7\n2001-02,8\n2001-03,9\n";
        render(", series: {all: fx.*}, sample: {frequency: weekly}", "", Map.of("a.csv", "a\n"));

        assertThat(given.get("all.csv")).contains("DNK,2001-01-31,7.0", "DNK,2001-03-31,9.0");
    }

    @Test
    void ratesArriveInOneDirectionAndOneUnit() throws IOException {
        rates = "date,DEXUSAL,DEXJPUS,ROL,RON\n2005-06-30,0.8,110,30000,\n2005-07-01,0.5,111,,3.1\n";
        render(", series: {all: fx.*}", "", Map.of("a.csv", "a\n"));

        assertThat(given.get("all.csv").lines())
                .contains("AUS,2005-07-01,2.0", "JPN,2005-07-01,111.0", "ROU,2005-06-30,3.0", "ROU,2005-07-01,3.1");
    }

    @Test
    void aSeriesArrivesAsOneLongTableOnTheSamplesDates() throws IOException {
        render(
                ", series: {all: fx.*, one: {series: fx.DKK, scale: 10}}, sample: {to: 2001-02, frequency: monthly}",
                "",
                Map.of("a.csv", "a\n"));

        assertThat(given.get("all.csv").lines())
                .containsExactly(
                        "iso3,date,value",
                        "DNK,2001-01-31,8.0",
                        "DNK,2001-02-28,9.0",
                        "EMU,2001-01-31,0.8",
                        "EMU,2001-02-28,0.7",
                        "XOF,2001-01-31,600.0",
                        "XOF,2001-02-28,500.0");
        assertThat(given.get("one.csv").lines())
                .containsExactly("iso3,date,value", ",2001-01-31,80.0", ",2001-02-28,90.0");
    }

    @Test
    void anOwnTableAndItsFigureKeepTheIntervalOrTheTestOfARowWithoutAnError() throws IOException {
        Map<String, String> files = render("", """
                tables: {own: {columns: {Slope: "mine[all].models.*.x", Wald: "mine[all].models.*.wald"}}}
                figures: {dots: {table: own}}
                """, Map.of("estimates.csv", """
                model,term,estimate,std.error,p.value,conf.low,conf.high
                DKK,x,0.5,0.1,,,
                KRW,x,1.5,,,1.25,2
                KRW,wald,7.25,,0.007,,
                """));

        assertThat(Bloc.rows(files.get("tables/own.md"))).contains("||(0.100)||", "||[1.250, 2.000]|[0.007]|");
        assertThat(files.get("tables/own.md")).contains("a confidence interval").doesNotContain("Bayesian");
        assertThat(files.get("figures/dots.html"))
                .contains("\"from\":[0.304,1.25]", "The lines are confidence intervals");
        assertThat(files.get("report.html")).contains(", lower end").doesNotContain("% quantile");
    }
}
