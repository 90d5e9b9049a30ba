package dev.defacto.it;

import dev.defacto.basket.BasketSimulator;
import dev.defacto.method.Streams;
import dev.defacto.pressure.PressureSimulator;
import dev.defacto.spec.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the examples' simulated files. Run {@link #main} from the folder {@code it} to write them again. */
public final class SimulatedData {
    static final Path FOLDER = Path.of("../examples/paper/src/data");

    static final Path POLICY_RATES = Path.of("../examples/trilemma/src/data/simulated-policy-rates.csv");

    private SimulatedData() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        Files.writeString(FOLDER.resolve("simulated-pressure.csv"), pressure());
        Files.writeString(FOLDER.resolve("simulated-flexibility.csv"), flexibility());
        Files.writeString(POLICY_RATES, policyRates());
    }

    /** Each country's rate changes by 0.9 of its base's if it has a peg and else by 0.3, and by a shock of its own. */
    static String policyRates() {
        List<String> countries = List.of(
                "USA", "EMU", "HKG", "BGR", "DNK", "EST", "LTU", "AUS", "CAN", "JPN", "KOR", "NZL", "ZAF", "GBR", "NOR",
                "POL", "SWE");
        Set<String> pegs = Set.of("HKG", "BGR", "DNK", "EST", "LTU");
        Set<String> nearTheDollar = Set.of("HKG", "AUS", "CAN", "JPN", "KOR", "NZL", "ZAF");
        Random random = new Random(1);
        double[] rates = new double[countries.size()];
        Arrays.fill(rates, 6);
        StringBuilder csv = new StringBuilder("month," + String.join(",", countries) + "\n");
        for (YearMonth month = YearMonth.of(2002, 1); month.getYear() < 2020; month = month.plusMonths(1)) {
            double[] bases = {0.15 * random.nextGaussian(), 0.15 * random.nextGaussian()};
            csv.append(month);
            for (int c = 0; c < rates.length; c++) {
                String country = countries.get(c);
                rates[c] += c < bases.length
                        ? bases[c]
                        : (pegs.contains(country) ? 0.9 : 0.3) * bases[nearTheDollar.contains(country) ? 0 : 1]
                                + 0.08 * random.nextGaussian();
                csv.append(Words.format(",%.2f", rates[c]));
            }
            csv.append('\n');
        }
        return csv.toString();
    }

    /** Two currencies per dollar with their interest rates: w = 0.25, rho = 0.9, lambda = 0.9. */
    static String pressure() {
        int days = 400;
        PressureSimulator simulator = new PressureSimulator(0.25, 0.9, 0.9, 2);
        List<PressureSimulator.History> histories = Stream.of("XSA", "XSB")
                .map(code -> simulator.run(days, new Streams(1, code).stream("example")))
                .toList();
        List<LocalDate> dates = Stream.iterate(
                        LocalDate.of(2010, 1, 4),
                        date -> date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1))
                .limit(days)
                .toList();
        StringBuilder csv = new StringBuilder("date,XSA,rate_a,XSB,rate_b,neutral_rate\n");
        double[] rates = {10, 10};
        for (int t = 0; t < days; t++) {
            csv.append(dates.get(t));
            for (int c = 0; c < rates.length; c++) {
                rates[c] *= Math.exp(histories.get(c).depreciation()[t] / 100);
                csv.append(Words.format(
                        ",%.5f,%.4f", rates[c], 6 + histories.get(c).interest()[t]));
            }
            csv.append(",6\n");
        }
        return csv.toString();
    }

    /** A 90/10 dollar-euro basket with flexibility 0.1 for 130 weeks, then 50/50 with flexibility 0.4. */
    static String flexibility() {
        BasketSimulator simulator = new BasketSimulator(new Streams(1, "XSC").stream("example"));
        StringBuilder csv = new StringBuilder("date,XSC,USD,EUR,reserves,money\n");
        double[] perFranc = {20, 1, 0.8};
        double reserves = 1000;
        double money = 1000;
        for (int week = 0; week <= 260; week++) {
            csv.append(Words.format(
                    "%s,%.5f,%.6f,%.6f,%.3f,%.0f\n",
                    LocalDate.of(2010, 1, 1).plusWeeks(week), perFranc[0], perFranc[1], perFranc[2], reserves, money));
            BasketSimulator.Period period = week < 130
                    ? simulator.next(new double[] {0.9, 0.1}, 0.1)
                    : simulator.next(new double[] {0.5, 0.5}, 0.4);
            perFranc[0] *= Math.exp(-period.home());
            perFranc[1] *= Math.exp(-period.anchors()[0]);
            perFranc[2] *= Math.exp(-period.anchors()[1]);
            reserves += period.reserves() * money;
        }
        return csv.toString();
    }
}
