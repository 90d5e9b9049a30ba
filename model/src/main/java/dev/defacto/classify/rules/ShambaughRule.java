package dev.defacto.classify.rules;

import static java.util.Objects.requireNonNull;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.ClassifyWarning;
import dev.defacto.classify.Verdict;
import dev.defacto.classify.rates.Fit;
import dev.defacto.classify.rates.PeriodMeasures;
import dev.defacto.classify.rates.UnbrokenRates;
import dev.defacto.classify.rates.Window;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Shambaugh (2004), "The effect of fixed exchange rates on monetary policy", Quarterly Journal of Economics 119. A
 * calendar year is pegged if its month-end rates stay within ±2%, or change in only one month. A single year of peg
 * does not count.
 */
final class ShambaughRule implements Rule {
    /** A cross rate of rounded quotes is never exactly still. */
    private static final double NO_CHANGE = 1e-4;

    /** A shorter first or last year is judged with its neighbour. */
    private static final int FEWEST_MONTHS = 6;

    /** A year, by its first and last month-end. */
    private record Year(int first, int last, String anchor, double range, boolean pegged) {}

    private final PeriodMeasures measures;
    private final UnbrokenRates stretch;
    private final double band;

    ShambaughRule(PeriodMeasures measures, ClassifyResult.Settings limits) {
        this.measures = measures;
        stretch = measures.stretch();
        band = requireNonNull(limits.band());
    }

    @Override
    public List<Period> periods() {
        List<Year> years = years();
        IntPredicate pegged = i -> years.get(i).pegged()
                && IntStream.of(i - 1, i + 1)
                        .anyMatch(j -> j >= 0
                                && j < years.size()
                                && years.get(j).pegged()
                                && years.get(j).anchor().equals(years.get(i).anchor()));
        List<Period> periods = new ArrayList<>();
        for (int first = 0, i = 1; i <= years.size(); i++) {
            if (i == years.size()
                    || pegged.test(i) != pegged.test(first)
                    || (pegged.test(i)
                            && !years.get(i).anchor().equals(years.get(first).anchor()))) {
                periods.add(Period.of(finding(years.subList(first, i), pegged.test(first)), stretch));
                first = i;
            }
        }
        return periods;
    }

    @Override
    public Optional<Period> part(Period whole, int before, int last) {
        int from = Math.max(0, stretch.lastPointTo(before));
        int to = stretch.lastPointTo(last);
        List<Year> own = years().stream()
                .filter(year -> point(year.last()) > from && point(year.last()) <= to)
                .toList();
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(finding(own, true))
                        .filter(part -> part.from() == from && part.to() == to)
                        .map(part -> Period.of(part, stretch));
    }

    @Override
    public Optional<Warning> warning() {
        List<Year> years = years();
        return years.size() > 1 || !years.get(0).pegged()
                ? Optional.empty()
                : Optional.of(ClassifyWarning.LONE_YEAR
                        .of(
                                "From " + stretch.dateOfQuote(0) + " to " + stretch.dateOfQuote(stretch.lastQuote())
                                        + " the rate passes the test of a peg, but is shown as floating, because Shambaugh's rule needs two calendar years in a row.",
                                "Widen 'sample'.")
                        .during(stretch.dateOfQuote(0), stretch.dateOfQuote(stretch.lastQuote())));
    }

    private List<Year> years() {
        int months = stretch.monthEnds().length;
        List<Year> years = new ArrayList<>();
        for (int first = 0, m = 1; m <= months; m++) {
            if (m == months
                    || (date(m).getYear() != date(m - 1).getYear()
                            && m - first >= FEWEST_MONTHS
                            && months - m >= FEWEST_MONTHS)) {
                years.add(year(first, m - 1));
                first = m;
            }
        }
        return years;
    }

    private Year year(int first, int last) {
        Map<String, Double> ranges =
                BandWidths.byAnchor(measures.history(), anchor -> BandWidths.of(closes(anchor), first, last));
        String narrowest = BandWidths.narrowest(ranges, measures.history().anchors(), band);
        Optional<String> base = requireNonNull(ranges.get(narrowest)) <= band
                ? Optional.of(narrowest)
                : ranges.keySet().stream()
                        .filter(anchor -> movesOnce(closes(anchor), first, last))
                        .findFirst();
        return new Year(
                first,
                last,
                base.orElse(narrowest),
                requireNonNull(ranges.get(base.orElse(narrowest))),
                base.isPresent());
    }

    private static boolean movesOnce(double[] closes, int first, int last) {
        return IntStream.rangeClosed(Math.max(1, first), last)
                        .filter(m -> !(Math.abs(closes[m] - closes[m - 1]) < NO_CHANGE))
                        .count()
                <= 1;
    }

    private Finding finding(List<Year> years, boolean pegged) {
        int from = years.get(0).first() == 0 ? 0 : point(years.get(0).first() - 1);
        int to = point(years.get(years.size() - 1).last());
        Window window = measures.window(from, to);
        Fit fit = pegged ? window.held(Map.of(years.get(0).anchor(), 1.0)) : measures.loose(window, from, to);
        List<Double> ranges = years.stream().map(Year::range).toList();
        double range = pegged ? Collections.max(ranges) : Collections.min(ranges);
        String width = Explanations.percent(range, 2);
        String reason = pegged
                ? range <= band
                        ? "in its widest year it stays in a band " + width + " wide, within the " + Words.percent(band)
                                + " of a peg"
                        : "each year it stays in a band of " + Words.percent(band)
                                + " or changes in one month only, by " + width + " at most"
                : years.stream().anyMatch(Year::pegged)
                        ? "no two years in a row pass the test of a peg, though the narrowest has a band " + width
                                + " wide"
                        : "even its narrowest year needs a band " + width + " wide, beyond the " + Words.percent(band)
                                + " of a peg";
        return new Finding(
                from,
                to,
                pegged ? Verdict.FIXED : Verdict.FLOATING,
                fit,
                measures.relativeVolatility(fit, from, to),
                range,
                () -> reason);
    }

    private double[] closes(String anchor) {
        return Vectors.pick(stretch.quoted(anchor), stretch.monthEnds());
    }

    private LocalDate date(int month) {
        return stretch.dateOfQuote(stretch.monthEnds()[month]);
    }

    private int point(int month) {
        return Math.max(0, stretch.pointAt(date(month).toEpochDay()));
    }
}
