package dev.defacto.classify.rates;

import dev.defacto.data.Column;
import dev.defacto.data.Periods;
import dev.defacto.data.Quote;
import dev.defacto.data.Sample;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.data.Traits;
import dev.defacto.spec.Problems;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.IntStream;

/** Lets the Deutsche mark stand for the euro before 1999. A synthetic euro is an average that nobody pegged to. */
public final class DeutscheMark {
    public static final String EURO = "EUR";
    public static final String CODE = "DEM";
    public static final LocalDate EURO_START = LocalDate.of(1999, 1, 1);
    private static final double MARKS_PER_EURO = 1.95583;

    private DeutscheMark() {}

    /** The source, with its marks in place of any earlier euro. */
    static Source asEuro(Source source, Periods periods) {
        String base = source.base().orElse(EURO);
        Series marks = base.equals(EURO) || !source.quotes(CODE)
                ? Series.EMPTY
                : new Problems().attempt(() -> source.perBase(CODE)).orElse(Series.EMPTY);
        int before = marks.floor((int) EURO_START.toEpochDay() - 1) + 1;
        // Marks that end before the sample must not keep the euro from being read in another source.
        if (before == 0 || (!source.quotes(EURO) && marks.days()[marks.size() - 1] < periods.first())) {
            return source;
        }
        Series early = marks.slice(0, before).map(rate -> rate / MARKS_PER_EURO);
        Series euro = source.quotes(EURO) ? source.perBase(EURO) : marks.map(rate -> rate / MARKS_PER_EURO);
        Series late = euro.slice(euro.floor(early.days()[before - 1]) + 1, euro.size());
        String name = CODE + " as " + EURO;
        return source.preferring(new Column(name, new Quote(EURO, base), early.orElse(late), null, Traits.of(name)));
    }

    /**
     * Does the same for a sample whose source is quoted per euro, and so cannot be given another euro. The rates are the
     * logs of each currency's price in the home currency, and become NaN on the early dates that lack a mark.
     *
     * @return whether the sample has marks before the euro
     */
    static boolean replaceEuro(Sample sample, String home, Map<String, double[]> rates) {
        if (!sample.has(CODE) || !sample.has(EURO)) {
            return false;
        }
        double[] marksPerEuro = sample.rates(new Quote(CODE, EURO));
        int[] days = sample.days();
        int early = IntStream.range(0, days.length)
                        .filter(t -> days[t] < EURO_START.toEpochDay() && !Double.isNaN(marksPerEuro[t]))
                        .max()
                        .orElse(-1)
                + 1;
        double[] gap = Vectors.of(days.length, t -> t < early ? Math.log(marksPerEuro[t] / MARKS_PER_EURO) : 0);
        rates.replaceAll((currency, rate) ->
                Vectors.plus(rate, (home.equals(EURO) ? 1 : 0) - (currency.equals(EURO) ? 1 : 0), gap));
        return early > 0;
    }
}
