package dev.defacto.data;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.TextDecoder;
import dev.defacto.spec.Words;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks up what a study names (countries, currencies, baskets, series) in its sources.
 *
 * @param sources in the study's order
 * @param complete false if a source could not be read, when nothing can be called absent
 * @param tables opens a file that an analysis names
 */
public record Catalogue(
        List<Source> sources,
        Map<String, Map<String, Double>> baskets,
        boolean complete,
        Function<SourceSpec, TextTable> tables) {
    private static final List<String> ECU = List.of("XEU", "ECU");

    /** One that opens no further files. */
    public Catalogue(List<Source> sources, Map<String, Map<String, Double>> baskets, boolean complete) {
        this(sources, baskets, complete, file -> {
            throw new Refusal(file.origin().at("file"), "this catalogue cannot open further files.");
        });
    }

    public Optional<Source> firstQuoting(String currency) {
        return sources.stream().filter(source -> source.quotes(currency)).findFirst();
    }

    public Source sourceOf(String currency, Location where) {
        return firstQuoting(currency).orElseThrow(() -> absent(currency, where));
    }

    /**
     * The code of a currency, or of the one that a country had during the sample. A country that changed its money
     * within the sample gets the earlier one.
     */
    public String currency(String written, Periods periods, Location where) {
        String code = Currencies.code(written);
        if (ECU.contains(code)) {
            // Ecuador's code is ECU too, but it is seldom meant, and has other names.
            return Stream.concat(Stream.of(code), ECU.stream())
                    .filter(name -> firstQuoting(name).isPresent())
                    .findFirst()
                    .orElse(ECU.get(0));
        }
        if (Currencies.isCode(written)
                && (Currencies.isListed(code) || firstQuoting(code).isPresent())) {
            return code;
        }
        Optional<Nation> nation = Nations.find(written);
        if (nation.isPresent()) {
            return new CountryCurrency(this, periods).of(nation.get(), where);
        }
        Optional<String> named = Currencies.codeOfName(written);
        if (named.isPresent()) {
            return named.get();
        }
        if (Currencies.isCode(written)) {
            throw absent(code, where);
        }
        if (baskets.keySet().stream().anyMatch(written::equalsIgnoreCase)) {
            throw new Refusal(
                    where,
                    Words.quote(written)
                            + " is a basket, and here a country or currency is needed. A basket can be a numeraire, or an anchor of the methods that estimate weights.");
        }
        List<String> names = Stream.of(Nations.names(), baskets.keySet(), quoted())
                .flatMap(Collection::stream)
                .toList();
        throw new Refusal(
                where,
                "unknown country or currency " + Words.quote(written) + ". Did you mean '"
                        + Words.nearest(written, names).orElseThrow() + "'?");
    }

    /** A numeraire or anchor: a basket of the study, the SDR, or a currency that some source quotes. */
    public Unit unit(String written, Periods periods, Location where) {
        for (Map.Entry<String, Map<String, Double>> basket : baskets.entrySet()) {
            if (basket.getKey().equalsIgnoreCase(written)) {
                Map<String, Double> amounts = new TreeMap<>();
                basket.getValue()
                        .forEach((name, amount) ->
                                amounts.merge(quotedCurrency(name, periods, where), amount, Double::sum));
                if (amounts.isEmpty()) {
                    throw new Refusal(
                            where,
                            "the basket " + Words.quote(written)
                                    + " is empty. Give it amounts, such as {USD: 0.6, EUR: 0.4}.");
                }
                return Unit.basket(basket.getKey(), amounts);
            }
        }
        return Currencies.code(written).equals(Currencies.SDR)
                ? Unit.SDR
                : Unit.currency(quotedCurrency(written, periods, where));
    }

    /** Like {@link #currency}, but refuses one that no source quotes. */
    public String quotedCurrency(String written, Periods periods, Location where) {
        String code = currency(written, periods, where);
        if (firstQuoting(code).isEmpty()) {
            throw absent(code, where);
        }
        return code;
    }

    /** A plain series and the ID of its source. */
    public record Found(String source, Series series) {}

    public Found series(String reference, Location where) {
        int dot = reference.indexOf('.');
        for (Source source : sources) {
            if (dot > 0 && source.id().equalsIgnoreCase(reference.substring(0, dot))) {
                Optional<Column> column = SeriesLookup.find(source, reference.substring(dot + 1), where);
                if (column.isPresent()) {
                    return new Found(source.id(), column.get().checked());
                }
            }
        }
        throw unlessIncomplete(
                where,
                "no source has the series " + Words.quote(reference) + ", written SOURCE.COLUMN. "
                        + Words.suggest(
                                reference,
                                sources.stream()
                                        .flatMap(source -> SeriesLookup.shortNames(source).stream()
                                                .map(name -> source.id() + "." + name))
                                        .toList()));
    }

    /** How to make the sources give rates, where none has any. */
    public String adviceOnRates() {
        return sources.stream()
                .filter(source -> source.base().isEmpty())
                .map(source -> new DirectionAdvice(source).onAnyRate())
                .collect(Collectors.joining());
    }

    /** Every currency of the sources, but for an old code that is joined to its successor. */
    public List<String> everyCurrency() {
        List<String> quoted = quoted();
        return quoted.stream()
                .filter(code -> ChangeOfUnit.outOf(code)
                        .filter(change -> ChangeOfUnit.into(change.after()).isPresent()
                                && quoted.contains(change.after())
                                && firstQuoting(code).orElseThrow().quotes(change.after()))
                        .isEmpty())
                .toList();
    }

    /** This catalogue with only these sources, in this order. */
    public Catalogue only(List<String> ids, Location where) {
        List<String> known = sources.stream().map(Source::id).toList();
        ids.stream().filter(id -> !known.contains(id)).findFirst().ifPresent(id -> {
            throw noSource(id, where);
        });
        if (ids.isEmpty()) {
            throw new Refusal(where, "'sources' is empty. List at least one, or remove the line.");
        }
        return new Catalogue(
                ids.stream()
                        .distinct()
                        .map(id -> sources.get(known.indexOf(id)))
                        .toList(),
                baskets,
                complete,
                tables);
    }

    public Refusal noSource(String id, Location where) {
        return unlessIncomplete(
                where,
                "there is no source "
                        + Words.unknown(id, sources.stream().map(Source::id).toList()));
    }

    /** This catalogue with each source replaced by a view of it. */
    public Catalogue through(UnaryOperator<Source> view) {
        return new Catalogue(sources.stream().map(view).toList(), baskets, complete, tables);
    }

    public TextTable table(SourceSpec file) {
        return tables.apply(file);
    }

    private List<String> quoted() {
        return sources.stream()
                .flatMap(source -> source.currencies().stream())
                .distinct()
                .toList();
    }

    private Refusal absent(String currency, Location where) {
        return unlessIncomplete(
                where,
                "no source has rates for " + currency + "."
                        + Words.near(currency, quoted())
                                .map(near -> " Did you mean '" + near + "'?")
                                .orElse("")
                        + sources.stream()
                                .map(source -> new DirectionAdvice(source).on(currency))
                                .collect(Collectors.joining())
                        + (ECU.contains(currency) ? " XEU is the European currency unit; for Ecuador, write EC." : ""));
    }

    /** A refusal of something absent; silent if a source is unread, which has its own message and may well hold it. */
    public Refusal unlessIncomplete(Location where, String message) {
        return complete ? new Refusal(where, message + adviceOnEncoding()) : Refusal.alreadyReported();
    }

    /** What is absent may only be garbled, where a source's encoding was guessed. */
    public String adviceOnEncoding() {
        return sources.stream()
                .filter(source -> source.doubts().contains(TextDecoder.GUESSED))
                .map(source -> " Source '" + source.id() + "': " + TextDecoder.GUESSED)
                .collect(Collectors.joining());
    }
}
