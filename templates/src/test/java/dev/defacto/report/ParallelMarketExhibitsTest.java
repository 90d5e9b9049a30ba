package dev.defacto.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParallelMarketExhibitsTest {
    @TempDir
    Path folder;

    /** The baht's premium is nil until 2003 and a half from 2004. The won has no parallel rate. */
    @Test
    void thePremiumIsInTheTablesTheSeriesAndTheFigure() throws IOException {
        Random random = new Random(1);
        StringBuilder rates = new StringBuilder("month,EUR,JPY,GBP,KRW,THB,market\n");
        double[] levels = {0.9, 110, 0.6, 1100};
        for (YearMonth month = YearMonth.of(2000, 1); month.getYear() < 2010; month = month.plusMonths(1)) {
            rates.append(month);
            for (int c = 0; c < levels.length; c++) {
                levels[c] *= Math.exp(0.03 * random.nextGaussian());
                rates.append("," + levels[c]);
            }
            rates.append(month.getYear() < 2004 ? ",32,32\n" : ",32,48\n");
        }
        Files.writeString(folder.resolve("fx.csv"), rates);
        Path output = new Sample(folder).publish("""
                data: {fx: {file: fx.csv, per: USD}}
                countries: [{currency: THB, parallelRate: fx.market}, KRW]
                analyses: {w: {method: classify}}
                """, "out");

        assertThat(Files.readAllLines(output.resolve("series/w-monthly.csv")))
                .anyMatch(line -> line.endsWith(",confidence,market,premium"))
                .anyMatch(line -> line.matches(".*THB,2002-06,.*,official,0.0"))
                .anyMatch(line -> line.matches(".*THB,2007-06,.*,parallel,0.5"))
                .anyMatch(line -> line.matches(".*KRW,2007-06,.*,,"));
        assertThat(Files.readString(output.resolve("tables/w.md"))).contains("| official", "| parallel");
        assertThat(Files.readString(output.resolve("tables/w-summary.md"))).containsPattern("THB.*\\| +50 \\| +50 \\|");
        assertThat(Files.readString(output.resolve("figures/w.svg"))).contains("Parallel premium");
    }
}
