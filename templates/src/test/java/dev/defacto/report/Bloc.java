package dev.defacto.report;

import dev.defacto.study.Artifacts;
import dev.defacto.study.Outcome;
import dev.defacto.study.Planner;
import dev.defacto.study.Progress;
import dev.defacto.study.ResultCache;
import dev.defacto.study.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Three made-up currencies with known dollar weights: 0.2 for KRW, 0.5 for SGD and 0.9 for THB. The rest is euro. */
record Bloc(Path folder) {
    static final String START = """
            data: {own: {file: bloc.csv, per: CHF, citation: A made-up table}}
            anchors: [USD, EUR]
            countries: [KRW, SGD, THB]
            """;

    /** With a basket {@code fw}, and its variant {@code fw-late} that lacks THB. */
    static final String BASKETS = START + """
            analyses:
              fw:
                method: basket
                breaks: {select: none}
                variants:
                  late: {sample: {from: 2001-07-02}, countries: [KRW, SGD], errors: classical}
            """;

    Outcome run(String study, ResultCache cache) throws IOException {
        Random random = new Random(1);
        double[] weights = {0.2, 0.5, 0.9, 1, 0};
        double[] logs = {Math.log(900), Math.log(1.2), Math.log(30), 0, 0};
        StringBuilder csv = new StringBuilder("date,KRW,SGD,THB,USD,EUR\n");
        for (int t = 0; t < 401; t++) {
            double dollar = 0.006 * random.nextGaussian();
            double euro = 0.003 * random.nextGaussian();
            csv.append(LocalDate.of(2001, 1, 1).plusDays(t));
            for (int c = 0; c < logs.length; c++) {
                logs[c] += weights[c] * dollar + (1 - weights[c]) * euro + (c < 3 ? 0.0002 * random.nextGaussian() : 0);
                csv.append(',').append(Math.exp(logs[c]));
            }
            csv.append('\n');
        }
        Files.writeString(folder.resolve("bloc.csv"), csv);
        return Runner.run(Planner.plan(new Sample(folder).file(study), Artifacts.NONE, 2), cache, 2, new Progress() {
            @Override
            public void info(String message) {}

            @Override
            public void warn(String message) {}
        });
    }

    Map<String, String> render(String study) throws IOException {
        return Publisher.render(run(study, new Sample(folder).cache()), 2);
    }

    /** The rows of a Markdown table, with their cells between bars and no padding. */
    static List<String> rows(String markdown) {
        return markdown.lines()
                .filter(line -> line.startsWith("| "))
                .map(line -> line.replaceAll(" *\\| *", "|").replace("\\", ""))
                .toList();
    }
}
