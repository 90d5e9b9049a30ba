package dev.defacto.data.read.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Caveat;
import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.DataWarning;
import dev.defacto.data.PeriodStarts;
import dev.defacto.data.Quote;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.Timing;
import dev.defacto.data.Traits;
import dev.defacto.data.read.cells.DateColumn;
import dev.defacto.data.read.provider.Heading;
import dev.defacto.data.read.provider.Providers;
import dev.defacto.data.read.provider.Timings;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.Observations;
import dev.defacto.data.read.shape.RawSeries;
import dev.defacto.data.read.shape.SeriesLabel;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problem;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a file's observations into a {@link Source}: names the series, and gives each rate its direction. */
public final class SourceAssembler {
    private final Observations observations;
    private final FileContext context;
    private final SourceSpec spec;
    private final Location file;
    private final List<String> notes;
    private final List<String> doubts;
    private final List<Heading> headings;
    private final DateColumn.Dates dates;

    /** The epoch day of each date index, as the study shifts it. */
    private final int[] days;

    private final Optional<Character> mark;
    private final boolean hasDollarRates;

    private SourceAssembler(Observations observations, List<String> doubts) {
        this.observations = observations;
        this.doubts = new ArrayList<>(doubts);
        context = observations.context();
        spec = context.spec();
        file = context.file();
        notes = new ArrayList<>(observations.notes());
        headings = Providers.headings(observations);
        dates = observations.dates();
        days = Arrays.stream(dates.days()).map(day -> day + spec.shiftDays()).toArray();
        mark = observations.decimalMark();
        hasDollarRates = headings.stream()
                .anyMatch(heading ->
                        heading.meaning() instanceof Heading.National national && "USD".equals(national.against()));
    }

    /** Takes the doubts that the earlier stages left. */
    public static Source assemble(String id, Observations observations, String format, List<String> doubts) {
        SourceAssembler assembler;
        Source source;
        try {
            assembler = new SourceAssembler(observations, doubts);
            source = assembler.withGuesses(id, format);
        } catch (Refusal refusal) {
            throw observations.questionsOr(refusal);
        }
        return observations.questions().isEmpty() ? source : assembler.unanswered(source);
    }

    /**
     * No value that rests on a guess is given out. A source that also lacks a direction is passed on with its questions as
     * the fault of every series, so that the message about the missing currency can hold them all.
     */
    private Source unanswered(Source guessed) {
        List<Problem> questions = new ArrayList<>(observations.questions());
        if (guessed.columns().stream().allMatch(column -> column.fault() != null || column.quote() == null)) {
            guessed.columns().stream()
                    .map(Column::fault)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(questions::add);
        }
        if (guessed.base().isPresent()) {
            throw new Refusal(questions);
        }
        Problem all = new Problem(
                questions.get(0).where(),
                questions.stream().map(Problem::message).collect(Collectors.joining(" Also, ")));
        return source(
                guessed.id(),
                guessed.format(),
                guessed.columns().stream()
                        .map(column -> column.with(null, Series.EMPTY).faulty(all))
                        .toList());
    }

    private Source source(String id, String format, List<Column> columns) {
        return new Source(
                id,
                format,
                columns,
                notes.stream().distinct().toList(),
                doubts,
                context.statedBase().orElse(null));
    }

    private Source withGuesses(String id, String format) {
        List<PendingSeries> candidates = candidates();
        if (candidates.isEmpty()) {
            throw new Refusal(
                    file, "the file has dates but no column of numbers. Check the source's 'separator' and 'decimal'.");
        }
        // The user's choice comes first, so that it is the one found under its name.
        List<PendingSeries> ordered = candidates.stream()
                .sorted(Comparator.comparing(candidate -> candidate.rank() != PendingSeries.CHOSEN))
                .toList();
        List<Column> columns = UnitJoiner.joined(
                DuplicateSeries.settled(
                                SeriesPieces.joined(ordered, file).stream()
                                        .map(this::redated)
                                        .toList(),
                                spec,
                                notes)
                        .stream()
                        .map(PendingSeries::column)
                        .toList(),
                spec);
        List<String> providers = headings.stream()
                .map(Heading::provider)
                .filter(provider -> !provider.isEmpty())
                .distinct()
                .toList();
        columns.forEach(column -> column.traits().caveats().stream()
                .filter(caveat -> caveat.warning().kind() == DataWarning.JOINED_CHANGE_OF_UNIT)
                .forEach(caveat -> notes.add(caveat.warning().text())));
        return source(
                id,
                (providers.isEmpty() ? "" : Words.list(providers) + ", ") + format + ", dates " + dates.format()
                        + (spec.shiftDays() == 0 ? "" : ", shifted by " + spec.shiftDays() + " days"),
                columns);
    }

    /** A study that shifts the dates has already said which day they mean. */
    private boolean statesTheDay() {
        return spec.firstOfMonth() || spec.shiftDays() != 0;
    }

    private PendingSeries redated(PendingSeries candidate) {
        Column column = candidate.column();
        Optional<Series> ends = statesTheDay() || candidate.traits().datedAsWritten()
                ? Optional.empty()
                : PeriodStarts.redated(column.series());
        ends.ifPresent(
                series -> notes.add(
                        "Values dated the 1st stand for their month, quarter or year, and are dated by its last day. If they belong to the 1st itself, write 'firstOfMonth: true'."));
        return ends.map(series -> candidate.with(column.with(series))).orElse(candidate);
    }

    private List<PendingSeries> candidates() {
        List<RawSeries> all = observations.all();
        List<SeriesLabel> labels = all.stream().map(RawSeries::label).toList();
        Map<Integer, Renames.Rename> renames = Renames.of(labels, headings, spec);
        Namings namings = new Namings(labels, headings);

        List<PendingSeries> candidates = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            RawSeries raw = all.get(i);
            Renames.Rename rename = renames.get(i);
            if (raw.isText()
                    && rename == null
                    && !Currencies.isListed(raw.label().name())) {
                notes.add("Column " + Words.quote(raw.label().name()) + " holds no numbers and is ignored.");
            } else {
                Heading heading = headings.get(i);
                candidates.addAll(candidates(
                        raw, heading, rename == null ? null : rename.to(), namings.of(raw, heading, rename)));
            }
        }
        return candidates;
    }

    private List<PendingSeries> candidates(
            RawSeries raw, Heading heading, @Nullable String renamed, Traits.Naming naming) {
        String name = requireNonNullElse(renamed, heading.name());
        Heading.National national = heading.meaning() instanceof Heading.National own
                        && (renamed == null || own.nation().currencies().contains(Currencies.code(renamed)))
                ? own
                : null;
        Traits.Glimpse typical = new Traits.Glimpse(
                currencyOf(heading, renamed, raw.typicalDay(days)), raw.typical(), raw.typicalDay(days));
        Direction direction = national != null
                ? nationalDirection(national, heading, hasDollarRates && renamed == null)
                : Direction.of(heading, renamed, typical, spec);
        if (heading.provider().isEmpty()) {
            direction = direction.withMultiplier(raw.label().multiplier(), typical, spec);
        }
        Quote quote = direction.quote();
        if (quote != null && quote.units().equals(quote.per()) && national == null) {
            if (renamed != null || heading.rank() < Heading.QUALIFIED) {
                checkBaseIsOne(raw.toColumn(
                        new Column(name, null, Series.EMPTY, null, Traits.of(name)), 1, days, spec, mark, file));
                return List.of();
            }
            direction = Direction.PLAIN;
        }
        Column empty = new Column(
                name, direction.quote(), Series.EMPTY, null, traits(raw.label(), heading, naming, typical, direction));
        PendingSeries candidate = new PendingSeries(
                raw.toColumn(empty, direction.factor(), days, spec, mark, file),
                raw.label(),
                renamed != null ? PendingSeries.CHOSEN : heading.rank(),
                false);
        if (!direction.fault().isEmpty()) {
            return List.of(candidate.faulty(spec.origin().at(), direction.fault()));
        }
        if (national == null || quote == null) {
            return List.of(candidate);
        }
        // A country that uses the base has no rate of its own.
        return CountrySeries.split(redated(candidate), national, file).stream()
                .map(part -> requireNonNull(part.column().quote())
                                .units()
                                .equals(part.column().quote().per())
                        ? part.plain()
                        : part)
                .toList();
    }

    /** The one currency that a series is named by; else empty. */
    private static String currencyOf(Heading heading, @Nullable String renamed, int day) {
        if (renamed != null) {
            return Currencies.isCode(renamed) ? Currencies.code(renamed) : "";
        }
        return heading.meaning() instanceof Heading.Money money
                ? money.currency()
                : heading.meaning() instanceof Heading.National national
                        ? national.nation().currencyOn(LocalDate.ofEpochDay(day))
                        : "";
    }

    /** The study's word on the timing holds where the file has none. */
    private Traits traits(
            SeriesLabel label, Heading heading, Traits.Naming naming, Traits.Glimpse typical, Direction direction) {
        Quote quote = direction.quote();
        Timing timing = quote == null ? Timing.UNKNOWN : Timings.of(label, context);
        if (spec.averages() != null && timing == Timing.UNKNOWN) {
            timing = spec.averages() ? Timing.AVERAGE : Timing.END_OF_PERIOD;
        }
        double amount = quote == null && !typical.currency().isEmpty()
                ? Math.max(label.multiplier(), heading.amount().units())
                : 1;
        boolean asWritten = quote != null
                && !statesTheDay()
                && !label.fields().containsKey("providercode")
                && !label.remarks().containsKey("providercode");
        List<Caveat> caveats = List.of();
        if (quote != null && !direction.doubt().isEmpty()) {
            Warning doubt = DataWarning.DOUBTFUL_DIRECTION.of(
                    direction.doubt(), SuggestedKeys.both(naming.key(), quote.units(), quote.per(), typical.value()));
            doubts.add(doubt.text());
            caveats = List.of(Caveat.always(doubt));
        }
        Traits.Glimpse ofOneUnit = new Traits.Glimpse(typical.currency(), typical.value() / amount, typical.day());
        return new Traits(naming, ofOneUnit, timing, asWritten, caveats, List.of());
    }

    /** Beside rates per dollar, those per euro or SDR only repeat them. */
    private Direction nationalDirection(Heading.National national, Heading heading, boolean onlyDollarRates) {
        String currency = national.nation().currency();
        String against = national.against();
        Quote quote = against == null
                ? Direction.stated(currency, spec)
                : national.perUnit() ? new Quote(against, currency) : new Quote(currency, against);
        return quote == null || (against != null && onlyDollarRates && !against.equals("USD"))
                ? Direction.PLAIN
                : Direction.scaled(quote, heading, against != null || spec.in() != null);
    }

    private void checkBaseIsOne(Column column) {
        if (Arrays.stream(column.series().values()).anyMatch(value -> Math.abs(value - 1) > 1e-9)) {
            throw new Refusal(
                    spec.whereBase(),
                    "the rates are said to be against " + column.name() + ", but the file's " + column.name()
                            + " column is not 1. Name the currency that the file is really quoted against.");
        }
    }
}
