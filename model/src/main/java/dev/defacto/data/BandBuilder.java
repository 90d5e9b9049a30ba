package dev.defacto.data;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.BandSpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Band} from a study's list of parities or from series. */
public final class BandBuilder {
    private static final double DAYS_A_YEAR = 365;

    /** A jump of a parity series beyond its usual crawl, as a share of the band's width, that counts as a realignment. */
    private static final double REALIGNMENT_JUMP = 0.05;

    private static final int CRAWL_NEIGHBOURS = 3;

    /** The band from one entry of the list onwards; the limits are multiples of the parity. */
    private record State(int day, double parity, double crawl, double below, double above) {
        double parityOn(int later) {
            return parity * Math.pow(1 + crawl, (later - day) / DAYS_A_YEAR);
        }
    }

    private final BandSpec spec;
    private final String home;
    private final Unit against;

    /** Asks the sampler for what the band needs. */
    public BandBuilder(BandSpec spec, String home, Unit against, Sampler sampler) {
        this.spec = spec;
        this.home = home;
        this.against = against;
        if (home.equals(against.name())) {
            throw new Refusal(
                    spec.origin().at("against"), "the band of " + home + " must be against another currency.");
        }
        sampler.need(against);
        Stream.of(spec.parity(), spec.lower(), spec.upper())
                .filter(Objects::nonNull)
                .forEach(sampler::need);
    }

    public Band on(Sample sample) {
        int n = sample.size();
        Band band = new Band(
                against.name(),
                sample.days(),
                sample.rates(home, against),
                new double[n],
                new double[n],
                new double[n],
                new boolean[n],
                new boolean[n]);
        IntStream.range(1, n).forEach(t -> band.cut()[t] = !sample.hasReturn(t));
        if (spec.parities().isEmpty()) {
            fillFromSeries(band, sample);
        } else {
            fillFromList(band);
        }
        long outside = IntStream.range(0, n).filter(band::isOutside).count();
        if (2 * outside > n) {
            int t = IntStream.range(0, n).filter(band::isOutside).findFirst().orElseThrow();
            throw new Refusal(
                    spec.origin().at(),
                    Words.format(
                            "%,d of the %,d observations of %s lie outside its band: on %s the rate is %s and the band %s to %s. "
                                    + "Usually a quote is the wrong way round: parities must be %s, and the source's 'per' or 'in' must match its file.",
                            outside,
                            n,
                            home,
                            band.date(t),
                            Words.number(band.rate()[t]),
                            Words.number(band.lower()[t]),
                            Words.number(band.upper()[t]),
                            home + " per " + against.name()));
        }
        return band;
    }

    private void fillFromList(Band band) {
        BandSpec.Parity first = spec.parities().get(0);
        if (band.date(0).isBefore(first.from())) {
            throw new Refusal(
                    first.origin().at("from"),
                    "the sample of " + home + " starts on " + band.date(0) + ", before the first parity ("
                            + first.from() + "). Set the sample's 'from' to " + first.from()
                            + ", or add an earlier parity.");
        }
        State state = next(null, first);
        int entry = 1;
        for (int t = 0; t < band.size(); t++) {
            for (;
                    entry < spec.parities().size()
                            && !spec.parities().get(entry).from().isAfter(band.date(t));
                    entry++) {
                State later = next(state, spec.parities().get(entry));
                band.realigned()[t] |= t > 0 && Math.abs(later.parity() / state.parityOn(later.day()) - 1) > 1e-12;
                state = later;
            }
            band.parity()[t] = state.parityOn(band.days()[t]);
            band.lower()[t] = band.parity()[t] * state.below();
            band.upper()[t] = band.parity()[t] * state.above();
        }
    }

    private State next(@Nullable State previous, BandSpec.Parity entry) {
        int day = (int) entry.from().toEpochDay();
        double crawl = requireNonNullElse(entry.crawl(), previous == null ? 0 : previous.crawl());
        Double lower = entry.lower();
        Double upper = entry.upper();
        Double rate = entry.rate();
        if (lower != null && upper != null) {
            if (lower >= upper) {
                // Already reported when the study was read.
                throw Refusal.alreadyReported();
            }
            double parity = rate != null ? rate : Math.sqrt(lower * upper);
            return new State(day, parity, crawl, lower / parity, upper / parity);
        }
        if (previous == null && rate == null) {
            throw new Refusal(entry.origin().at(), "the first parity needs a 'rate', or 'lower' and 'upper'.");
        }
        double parity = rate != null
                ? rate
                : requireNonNull(previous).parityOn(day) * (1 + requireNonNullElse(entry.shift(), 0.0));
        if (previous != null && entry.halfWidth() == null) {
            return new State(day, parity, crawl, previous.below(), previous.above());
        }
        double half = entry.halfWidth() != null ? entry.halfWidth() : halfWidth();
        return new State(day, parity, crawl, limit(-half), limit(half));
    }

    private double halfWidth() {
        Double half = spec.halfWidth();
        if (half == null) {
            throw new Refusal(
                    spec.origin().at(), "the band has no width. Give 'halfWidth', or both 'lower' and 'upper'.");
        }
        return half;
    }

    private double limit(double signedHalfWidth) {
        return spec.symmetric() == BandSpec.Symmetry.LOG ? Math.exp(signedHalfWidth) : 1 + signedHalfWidth;
    }

    private void fillFromSeries(Band band, Sample sample) {
        double[] parity = spec.parity() == null ? null : sample.values(spec.parity());
        double[] lower = spec.lower() == null ? null : sample.values(spec.lower());
        double[] upper = spec.upper() == null ? null : sample.values(spec.upper());
        for (int t = 0; t < band.size(); t++) {
            if (lower != null && upper != null) {
                band.parity()[t] = parity != null ? parity[t] : Math.sqrt(lower[t] * upper[t]);
            } else if (parity != null) {
                band.parity()[t] = parity[t];
            } else {
                throw new Refusal(
                        spec.origin().at(),
                        "the band needs 'parities', a 'parity' series, or both 'lower' and 'upper' series.");
            }
            band.lower()[t] = lower != null ? lower[t] : band.parity()[t] * limit(-halfWidth());
            band.upper()[t] = upper != null ? upper[t] : band.parity()[t] * limit(halfWidth());
            if (!(band.lower()[t] > 0
                    && band.lower()[t] < band.upper()[t]
                    && band.lower()[t] <= band.parity()[t]
                    && band.parity()[t] <= band.upper()[t])) {
                throw new Refusal(
                        spec.origin().at("lower"),
                        "on " + band.date(t) + " the limits are in the wrong order: lower ("
                                + Words.number(band.lower()[t]) + "), parity (" + Words.number(band.parity()[t])
                                + ") and upper (" + Words.number(band.upper()[t]) + ") must be positive and rise.");
            }
        }
        markRealignments(band);
    }

    private void markRealignments(Band band) {
        int[] days = band.days();
        List<LocalDate> stated = spec.realignments();
        double[] growth = IntStream.range(1, days.length)
                .mapToDouble(t -> Math.log(band.parity()[t] / band.parity()[t - 1]) / (days[t] - days[t - 1]))
                .toArray();
        for (int t = 1; t < days.length; t++) {
            // A running median follows a change of crawl and ignores a single jump.
            int first = Math.max(0, t - 1 - CRAWL_NEIGHBOURS);
            double crawl =
                    StatUtils.percentile(growth, first, Math.min(growth.length, t + CRAWL_NEIGHBOURS) - first, 50);
            int before = days[t - 1];
            int now = days[t];
            band.realigned()[t] = stated != null
                    ? stated.stream().anyMatch(date -> date.toEpochDay() > before && date.toEpochDay() <= now)
                    : Math.abs(growth[t - 1] - crawl) * (now - before)
                            > REALIGNMENT_JUMP * Math.log(band.upper()[t] / band.lower()[t]);
        }
    }
}
