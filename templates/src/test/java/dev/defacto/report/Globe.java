package dev.defacto.report;

import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;

/**
 * Made-up rates under real codes, from 2005 to 2010. The majors and the zloty float. The krone and the CFA franc are
 * fixed to the euro, as the Slovak koruna is until Slovakia joins it in 2009. The yuan leaves a dollar peg in 2008.
 */
record Globe(Path folder) {
    static final String START = """
            data: {own: {file: globe.csv, per: USD}}
            countries: all
            analyses:
              world: {method: classify}
            """;

    Sample written() throws IOException {
        Random random = new Random(1);
        double[] logs = new double[5];
        StringBuilder csv = new StringBuilder("date,EUR,JPY,GBP,PLN,CNY,DKK,XOF,SKK,HKD\n");
        for (LocalDate day = LocalDate.of(2005, 1, 7); day.getYear() < 2011; day = day.plusWeeks(1)) {
            for (int c = 0; c < logs.length; c++) {
                logs[c] += (c == 4 && day.getYear() < 2008 ? 0.0001 : 0.012) * random.nextGaussian();
            }
            double euro = 0.8 * Math.exp(logs[0]);
            csv.append(Words.format(
                    "%s,%.5f,%.3f,%.5f,%.5f,%.5f,%.5f,%.3f,%s,%.5f\n",
                    day,
                    euro,
                    110 * Math.exp(logs[1]),
                    0.6 * Math.exp(logs[2]),
                    3 * Math.exp(logs[3]),
                    8 * Math.exp(logs[4]),
                    7.45 * euro,
                    655.957 * euro,
                    day.getYear() < 2009 ? Words.format("%.4f", 30.126 * euro) : "",
                    7.8 + 0.001 * random.nextGaussian()));
        }
        Files.writeString(folder.resolve("globe.csv"), csv);
        return new Sample(folder);
    }
}
