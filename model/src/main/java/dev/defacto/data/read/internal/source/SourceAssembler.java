package dev.defacto.data.read.internal.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.Source;
import dev.defacto.data.internal.CurrencyFacts;
import dev.defacto.data.internal.Readings;
import dev.defacto.data.read.internal.cells.DateColumn;
import dev.defacto.data.read.internal.provider.Heading;
import dev.defacto.data.read.internal.provider.Providers;
import dev.defacto.data.read.internal.shape.Observations;
import dev.defacto.data.read.internal.shape.RawSeries;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Turns a file's observations into a {@link Source}: names the series, and gives each rate its direction. */
public final class SourceAssembler {
    /** The factor outside all that a rate has been, from which its level is doubted. */
    private static final double FAR_OUTSIDE = 2.5;

    private final Observations observations;
    private final SourceSpec spec;
    private final Location file;
    private final List<String> notes;

    public SourceAssembler(Observations observations) {
        this.observations = observations;
        spec = observations.setting().spec();
        file = observations.setting().file();
        notes = new ArrayList<>(observations.notes());
    }

    public Source assemble(String id, String format) {
        List<RawSeries> all = observations.all();
        List<Heading> headings = Providers.headings(observations);
        Map<Integer, Renames.Rename> renames =
                Renames.of(all.stream().map(RawSeries::label).toList(), headings, spec);
        DateColumn.Dates dates = observations.dates();
        int[] days =
                Arrays.stream(dates.days()).map(day -> day + spec.shiftDays()).toArray();
        Optional<Character> mark = observations.decimalMark();
        boolean hasDollarRates = headings.stream()
                .anyMatch(heading ->
                        heading.meaning() instanceof Heading.National national && "USD".equals(national.against()));
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            RawSeries raw = all.get(i);
            String renamed =
                    Optional.ofNullable(renames.get(i)).map(Renames.Rename::to).orElse(null);
            if (raw.isText()
                    && renamed == null
                    && !Currencies.isListed(raw.label().name())) {
                notes.add("Column " + Words.quote(raw.label().name()) + " holds no numbers and is ignored.");
            } else {
                candidates.addAll(candidates(
                        raw,
                        headings.get(i),
                        renamed,
                        hasDollarRates,
                        (name, direction) ->
                                raw.toColumn(name, direction.quote(), direction.factor(), days, spec, mark, file)));
            }
        }
        if (candidates.isEmpty()) {
            throw new Refusal(
                    file, "the file has dates but no column of numbers. Check the source's 'separator' and 'decimal'.");
        }
        // The user's choice comes first, so that it is the one found under its name.
        List<Candidate> ordered = candidates.stream()
                .sorted(Comparator.comparing(candidate -> candidate.rank() != Candidate.CHOSEN))
                .toList();
        List<Column> columns = Rivals.settled(Pieces.joined(ordered, file), spec, notes).stream()
                .map(Candidate::column)
                .toList();
        columns.forEach(this::checkLevel);
        List<String> providers = headings.stream()
                .map(Heading::provider)
                .filter(provider -> !provider.isEmpty())
                .distinct()
                .toList();
        return new Source(
                id,
                (providers.isEmpty() ? "" : Words.list(providers) + ", ") + format + ", dates " + dates.format()
                        + (spec.shiftDays() == 0 ? "" : ", shifted by " + spec.shiftDays() + " days"),
                columns,
                notes.stream().distinct().toList(),
                observations.doubts(),
                observations.setting().statedBase().orElse(null));
    }

    private List<Candidate> candidates(
            RawSeries raw,
            Heading heading,
            @Nullable String renamed,
            boolean hasDollarRates,
            BiFunction<String, Direction, Column> read) {
        String name = requireNonNullElse(renamed, heading.name());
        Heading.National national = heading.meaning() instanceof Heading.National own
                        && (renamed == null || own.nation().currencies().contains(Currencies.code(renamed)))
                ? own
                : null;
        Direction direction = national != null
                ? nationalDirection(national, heading, hasDollarRates && renamed == null)
                : Direction.of(heading, renamed, raw.typical(), observations);
        Quote quote = direction.quote();
        int rank = renamed != null ? Candidate.CHOSEN : heading.rank();
        if (quote != null && quote.units().equals(quote.per()) && national == null) {
            checkBaseIsOne(read.apply(name, new Direction(null, 1, "")));
            return List.of();
        }
        Candidate candidate = new Candidate(read.apply(name, direction), raw.label(), rank, false);
        if (!direction.fault().isEmpty()) {
            return List.of(candidate.faulty(spec.origin().at(), direction.fault()));
        }
        if (national == null || quote == null) {
            return List.of(candidate);
        }
        // A country that uses the base has no rate of its own.
        return CountrySeries.split(candidate, national).stream()
                .map(part ->
                        renamed == null ? part : new Candidate(part.column(), part.label(), Candidate.CHOSEN, false))
                .map(part -> requireNonNull(part.column().quote())
                                .units()
                                .equals(part.column().quote().per())
                        ? part.plain()
                        : part)
                .toList();
    }

    /** Beside rates per dollar, those per euro or SDR only repeat them. */
    private Direction nationalDirection(Heading.National national, Heading heading, boolean onlyDollarRates) {
        String currency = national.nation().currency();
        String against = national.against();
        Quote quote = against == null
                ? Direction.stated(currency, spec)
                : national.perUnit() ? new Quote(against, currency) : new Quote(currency, against);
        return quote == null || (against != null && onlyDollarRates && !against.equals("USD"))
                ? new Direction(null, 1, "")
                : Direction.scaled(quote, heading, against != null || spec.in() != null);
    }

    private void checkBaseIsOne(Column column) {
        if (Arrays.stream(column.series().values()).anyMatch(value -> Math.abs(value - 1) > 1e-9)) {
            throw new Refusal(
                    spec.origin().at(spec.per() != null ? "per" : "in"),
                    "the rates are said to be against " + column.name() + ", but the file's " + column.name()
                            + " column is not 1. Name the currency that the file is really quoted against.");
        }
    }

    private void checkLevel(Column column) {
        Quote quote = column.quote();
        if (quote == null || column.series().size() == 0) {
            return;
        }
        CurrencyFacts.range(quote.units(), quote.per()).ifPresent(range -> checkMedian(column, quote, range));
    }

    private void checkMedian(Column column, Quote quote, CurrencyFacts.Range range) {
        double level = StatUtils.percentile(column.series().values(), 50);
        if (range.excess(level) > FAR_OUTSIDE) {
            Optional<String> mend = Stream.of(1, 100, 10, 1000, 10_000)
                    .flatMap(amount -> Stream.of(
                            range.excess(level / amount) <= 1
                                    ? quote.units() + " per " + amount + " " + quote.per()
                                    : "",
                            range.excess(amount / level) <= 1
                                    ? quote.per() + " per " + amount + " " + quote.units()
                                    : ""))
                    .filter(reading -> !reading.isEmpty())
                    .map(reading -> " It would fit 'columns: {" + Readings.key(column.name()) + ": "
                            + reading.replace(" 1 ", " ") + "}'.")
                    .findFirst();
            observations.doubt(Words.quote(column.name()) + " is read as about " + Words.number(level) + " "
                    + quote + ", far outside anything that this rate has been. Check its direction and units."
                    + mend.orElse(""));
        }
    }
}
