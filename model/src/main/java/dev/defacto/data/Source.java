package dev.defacto.data;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.spec.Warning;
import dev.defacto.stats.Vectors;
import dev.defacto.work.Lazy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A data file after reading: its series, and its exchange rates against one base currency. */
public final class Source {

    private final String id;
    private final String format;
    private final List<Column> columns;
    private final List<String> notes;
    private final List<String> doubts;
    private final @Nullable String base;
    private final @Nullable String statedBase;
    private final Map<String, Column> rates = new LinkedHashMap<>();
    private final Map<String, Series> perBase = new HashMap<>();
    private final RateChecks checks = new RateChecks(this);
    private final Lazy<Inversions> inversions = new Lazy<>(() -> new Inversions(this));

    /**
     * Links the quoted columns to the currency that most of them share.
     *
     * @param notes what the reader decided or skipped, for the user to verify
     * @param doubts where it may have been misled; every run repeats them as warnings
     * @param statedBase the currency that the study says the rates are against, which advice on its columns then uses
     */
    public Source(
            String id,
            String format,
            List<Column> columns,
            List<String> notes,
            List<String> doubts,
            @Nullable String statedBase) {
        this.statedBase = statedBase;
        this.doubts = List.copyOf(doubts);
        this.id = id;
        this.format = format;
        this.columns = List.copyOf(columns);
        this.notes = List.copyOf(notes);
        Map<String, Integer> mentions = new LinkedHashMap<>();
        for (Column column : columns) {
            if (column.quote() != null) {
                mentions.merge(column.quote().per(), 1, Integer::sum);
                mentions.merge(column.quote().units(), 1, Integer::sum);
            }
        }
        base = mentions.isEmpty()
                ? null
                : Collections.max(mentions.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        for (List<String> reached = base == null ? List.of() : List.of(base); !reached.isEmpty(); ) {
            reached = link(reached);
        }
    }

    /** Adds the currencies quoted against those already reached, and returns them. */
    private List<String> link(List<String> reached) {
        List<String> added = new ArrayList<>();
        for (String known : reached) {
            for (Column column : columns) {
                Quote quote = column.quote();
                if (quote != null
                        && quote.involves(known)
                        && !quote.against(known).equals(base)
                        && rates.putIfAbsent(quote.against(known), column) == null) {
                    added.add(quote.against(known));
                }
            }
        }
        return added;
    }

    /** This source with one more column, which is read in place of any other for its pair of currencies. */
    public Source preferring(Column column) {
        return new Source(
                id, format, Stream.concat(Stream.of(column), columns.stream()).toList(), notes, doubts(), null);
    }

    public String id() {
        return id;
    }

    public String format() {
        return format;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> notes() {
        return notes;
    }

    /** Where the reader may have been misled, in any series. A result carries only the doubts that touch it. */
    public List<String> doubts() {
        Stream<String> levels = currencies().stream()
                .flatMap(currency -> checks.implausibleLevel(currency, Integer.MIN_VALUE, Integer.MAX_VALUE).stream())
                .map(Warning::text);
        return Stream.concat(doubts.stream(), levels).distinct().toList();
    }

    Inversions inversions() {
        return inversions.get();
    }

    RateChecks checks() {
        return checks;
    }

    /** The currency that the study says all rates are against. */
    Optional<String> statedBase() {
        return Optional.ofNullable(statedBase);
    }

    /** The column that prices a currency. The base has none. */
    Optional<Column> columnOf(String currency) {
        return Optional.ofNullable(rates.get(currency));
    }

    public Optional<String> base() {
        return Optional.ofNullable(base);
    }

    /** What a column that has no direction yet is likeliest to be quoted against. */
    String likelyBase() {
        return statedBase != null ? statedBase : requireNonNullElse(base, "USD");
    }

    /** Every currency that the source prices, its base first. */
    public List<String> currencies() {
        return Stream.concat(base().stream(), rates.keySet().stream()).toList();
    }

    public boolean quotes(String currency) {
        return currency.equals(base)
                || rates.containsKey(currency)
                || predecessor(currency).filter(Source::lacksOwnName).isPresent();
    }

    /** The change into a currency from one that this source has too. */
    private Optional<ChangeOfUnit> predecessor(String currency) {
        return ChangeOfUnit.into(currency).filter(change -> rates.containsKey(change.before()));
    }

    /** A country's name does not lead to ROL or TRL, so their successors must. */
    private static boolean lacksOwnName(ChangeOfUnit change) {
        return Nations.issuerOf(change.before())
                .filter(nation -> !nation.currencies().contains(change.before()))
                .isPresent();
    }

    public Optional<Column> column(String name) {
        String wanted = Column.fold(name);
        return columns.stream()
                .filter(column -> Column.fold(column.name()).equals(wanted))
                .findFirst();
    }

    /** Units of a currency per one unit of the base, joined across a known redenomination. The base itself is 1. */
    public synchronized Series perBase(String currency) {
        Series known = perBase.get(currency);
        if (known == null) {
            known = currency.equals(base) ? ones() : quoted(currency);
            ChangeOfUnit change = predecessor(currency).orElse(null);
            if (change != null
                    && (known.size() == 0
                            || requireNonNull(rates.get(change.before())).fault() == null)) {
                known = joined(perBase(change.before()), known, change);
            }
            perBase.put(currency, known);
        }
        return known;
    }

    private Series quoted(String currency) {
        Column column = rates.get(currency);
        if (column == null) {
            return Series.EMPTY;
        }
        Quote quote = requireNonNull(column.quote());
        Series series = quote.units().equals(currency)
                ? column.checked()
                : column.checked().map(rate -> 1 / rate);
        String other = quote.against(currency);
        return other.equals(base) ? series : series.combine(quoted(other), (rate, link) -> rate * link);
    }

    private Series ones() {
        int first = (int) LocalDate.of(1, 1, 1).toEpochDay();
        BitSet quoted = new BitSet();
        for (Column column : rates.values()) {
            for (int day : column.series().days()) {
                quoted.set(day - first);
            }
        }
        if (quoted.isEmpty()) {
            // The base has no dates only because its rates have faults.
            rates.values().forEach(Column::checked);
        }
        int[] days = quoted.stream().map(offset -> offset + first).toArray();
        return new Series(days, Vectors.ones(days.length));
    }

    /** Some publishers restate the old code's rates in the new unit, and those are not divided again. */
    private static Series joined(Series old, Series current, ChangeOfUnit change) {
        int last = current.size() == 0 ? -1 : old.floor(current.days()[0]);
        boolean restated = last >= 0 && old.values()[last] / current.values()[0] < Math.sqrt(change.factor());
        return current.orElse(restated ? old : old.map(rate -> rate / change.factor()));
    }
}
