package dev.defacto.data.read.source;

import static java.util.Objects.requireNonNull;

import dev.defacto.data.ChangeOfUnit;
import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.data.Quote;
import dev.defacto.data.Series;
import dev.defacto.data.read.provider.Heading;
import dev.defacto.data.read.shape.SeriesLabel;
import dev.defacto.spec.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a series of "national currency" into the currencies that the country had. */
final class CountrySeries {
    /** Across a changeover, a move beyond this is a change of units and not of the rate. */
    private static final double LARGEST_MOVE = 1.15;

    /** Publishers switch to the dollar at the turn of the year, which may be before the official date. */
    private static final int EARLIEST_SWITCH_DAYS = 92;

    private CountrySeries() {}

    /** A country that took up another's money gives its own until then, and that other one after. */
    static List<PendingSeries> split(PendingSeries whole, Heading.National national, Location file) {
        Column column = whole.column();
        Quote quote = requireNonNull(column.quote());
        Nation nation = national.nation();
        String current = nation.currency();
        boolean issues = Nations.issues(nation, current);
        String unit = statedUnit(whole.label());
        if (column.fault() == null && unit.equals("USD") && !current.equals("USD") && isOne(column.series(), 0)) {
            return List.of(inDollars(whole.asPart(column, issues), nation, file));
        }
        if (current.equals("XCG")) {
            // Curaçao, Sint Maarten and the Netherlands Antilles all have series of the one guilder.
            return List.of(whole.asPart(column, false));
        }
        if (issues || nation.former().isEmpty() || column.fault() != null) {
            return List.of(whole.asPart(column, issues));
        }
        Nation.Former former = nation.former().get(0);
        Series series = column.series();
        boolean dollarised = quote.units().equals(quote.per());
        int before = dollarised
                ? firstInDollars(series, former)
                : series.floor((int) former.replaced().toEpochDay() - 1) + 1;
        Series early = series.slice(0, before);
        Series late = series.slice(before, series.size());
        boolean inUnits = dollarised ? !national.perUnit() : quote.units().equals(current);
        double conversion = current.equals("EUR")
                ? Currencies.perEuro(former.currency()).orElse(1.0)
                : ChangeOfUnit.outOf(former.currency())
                        .filter(change -> change.after().equals(current))
                        .map(ChangeOfUnit::factor)
                        .orElse(1.0);
        List<PendingSeries> parts = new ArrayList<>();
        if (before > 0 && !(national.restated() && conversion == 1)) {
            boolean restated = (national.restated() && !dollarised)
                    || unit.equals(current)
                    || (late.size() > 0 && isSmooth(early.values()[before - 1] / late.values()[0], conversion));
            double factor = !restated ? 1 : inUnits ? conversion : 1 / conversion;
            Quote own =
                    inUnits ? new Quote(former.currency(), quote.per()) : new Quote(quote.units(), former.currency());
            PendingSeries part = whole.asPart(
                    column.with(own, early.map(rate -> rate * factor)), Nations.issues(nation, former.currency()));
            parts.add(dollarised && isOne(early, 0) ? inDollars(part, nation, file) : part);
        }
        if (late.size() > 0) {
            String name = parts.isEmpty() ? column.name() : column.name() + " in " + current;
            parts.add(whole.asPart(new Column(name, quote, late, null, column.traits()), false));
        }
        return parts;
    }

    /** The currency that a column such as the Penn World Table's says the series is counted in; else empty. */
    private static String statedUnit(SeriesLabel label) {
        String unit =
                label.remarks().getOrDefault("currencyunit", label.remarks().getOrDefault("currency", ""));
        return Currencies.isListed(unit)
                ? Currencies.code(unit)
                : Currencies.codeOfName(unit).orElse("");
    }

    private static PendingSeries inDollars(PendingSeries candidate, Nation nation, Location file) {
        return candidate.faulty(
                file,
                "the rate of " + nation.name()
                        + " is 1 on every date, so the file restates it in dollars and has no rates of its own currency. Take them from another source.");
    }

    /** Where the rate becomes 1 for good. A currency that is still quoted at its old rate goes on. */
    private static int firstInDollars(Series series, Nation.Former former) {
        int first = series.floor((int) former.replaced().toEpochDay() - EARLIEST_SWITCH_DAYS) + 1;
        while (!isOne(series, first)) {
            first++;
        }
        return first;
    }

    private static boolean isOne(Series series, int from) {
        return Arrays.stream(series.values(), from, series.size()).allMatch(rate -> rate == 1);
    }

    /** Whether a step is nearer to no change than to the conversion. */
    private static boolean isSmooth(double ratio, double conversion) {
        return Math.abs(Math.log(ratio)) < Math.max(Math.log(LARGEST_MOVE), Math.abs(Math.log(conversion)) / 2);
    }
}
