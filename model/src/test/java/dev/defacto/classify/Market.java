package dev.defacto.classify;

import dev.defacto.Fixture;
import dev.defacto.stats.Vectors;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Simulated rates per dollar on weekdays: three floaters, and whatever a test ties to them. */
public final class Market {
    public static final int YEAR = 261;

    private final int days;
    private final Random random;
    private final List<LocalDate> dates;
    private final Map<String, double[]> logs = new LinkedHashMap<>();

    public Market(String first, int years, long seed) {
        days = years * YEAR;
        random = new Random(seed);
        dates = Fixture.weekdays(first, days);
        List.of("EUR", "JPY", "GBP").forEach(code -> logs.put(code, walk(0.006)));
    }

    public double[] walk(double sd) {
        double[] path = new double[days];
        for (int t = 1; t < days; t++) {
            path[t] = path[t - 1] + sd * random.nextGaussian();
        }
        return path;
    }

    public double noise(double sd) {
        return sd * random.nextGaussian();
    }

    public double[] log(String code) {
        return logs.get(code);
    }

    public LocalDate date(int t) {
        return dates.get(t);
    }

    /** Adds a currency by its log rate on each day; NaN is a day without a quote. */
    public Market with(String code, IntToDoubleFunction log) {
        logs.put(code, Vectors.of(days, log));
        return this;
    }

    /** Writes the rates, and returns the line of a study that reads them. */
    public String write(Fixture fixture) {
        return write(fixture, "USD", false, false);
    }

    /** The same rates against any base, as units per base or inverted, and perhaps with Friday's repeated at the weekend. */
    public String write(Fixture fixture, String base, boolean inverted, boolean weekends) {
        Map<String, double[]> columns = new LinkedHashMap<>(logs);
        columns.put("USD", new double[days]);
        double[] per = columns.remove(base);
        StringBuilder csv = new StringBuilder("date," + String.join(",", columns.keySet()) + "\n");
        for (int t = 0; t < days; t++) {
            StringBuilder row = new StringBuilder();
            for (double[] log : columns.values()) {
                row.append(',').append(Double.isNaN(log[t]) ? "" : Math.exp((inverted ? -1 : 1) * (log[t] - per[t])));
            }
            int repeats = weekends && dates.get(t).getDayOfWeek() == DayOfWeek.FRIDAY ? 2 : 0;
            for (int later = 0; later <= repeats; later++) {
                csv.append(dates.get(t).plusDays(later)).append(row).append('\n');
            }
        }
        fixture.write("market.csv", csv.toString());
        return "data: {m: {file: market.csv, " + (inverted ? "in: " : "per: ") + base + "}}\n";
    }
}
