package dev.defacto.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A known day from which a currency is counted in another unit.
 *
 * @param factor the old units that make one new; 1 for a true devaluation that only looks like such a change
 */
public record ChangeOfUnit(LocalDate date, String before, String after, double factor) {
    /** Publishers switch units at the turn of a month or on the next trading day, rather than on the official date. */
    private static final int LEEWAY_DAYS = 45;

    /** Across a longer gap, a fall may hide any number of other changes. */
    private static final int LONGEST_STEP_DAYS = 400;

    /** A smaller conversion to the euro cannot be told from a move of the rate. */
    private static final double SMALLEST_EURO_FACTOR = 1.9;

    private static final Map<String, List<ChangeOfUnit>> BY_ISSUER = Stream.concat(
                    Lists.rows("redenominations.txt").stream()
                            .map(row -> new ChangeOfUnit(
                                    LocalDate.parse(row[0]), row[1], row[2], Double.parseDouble(row[3]))),
                    Nations.using("EUR", LocalDate.MAX).stream()
                            .flatMap(nation -> nation.former().stream())
                            .flatMap(former -> toEuro(former).stream())
                            .distinct())
            .collect(Collectors.groupingBy(
                    change -> Currencies.listed(change.before()).orElseThrow().issuer()));

    private static Optional<ChangeOfUnit> toEuro(Nation.Former former) {
        return Currencies.perEuro(former.currency())
                .filter(factor -> factor > SMALLEST_EURO_FACTOR)
                .map(factor -> new ChangeOfUnit(former.replaced(), former.currency(), "EUR", factor));
    }

    /** The changes of a currency's issuer, oldest first. A file may carry them all under any one of its codes. */
    public static List<ChangeOfUnit> of(String currency) {
        return Currencies.listed(currency)
                .map(listed -> BY_ISSUER.get(listed.issuer()))
                .orElse(List.of());
    }

    /** The change that gave a currency its code. */
    static Optional<ChangeOfUnit> into(String currency) {
        return of(currency).stream()
                .filter(change -> change.after.equals(currency) && !change.before.equals(currency))
                .findFirst();
    }

    /** The change that ended a currency's code. */
    public static Optional<ChangeOfUnit> outOf(String currency) {
        return of(currency).stream()
                .filter(change -> change.before.equals(currency) && !change.after.equals(currency))
                .findFirst();
    }

    /** Whether a step between two epoch days may be this change. */
    public boolean isNear(int from, int to) {
        return to - from <= LONGEST_STEP_DAYS
                && to >= date.toEpochDay() - LEEWAY_DAYS
                && from < date.toEpochDay() + LEEWAY_DAYS;
    }

    /** Whether the change accounts for most of a fall by this factor. A devaluation often comes with it, and a large gain never. */
    public boolean explains(double fall) {
        return factor > 1 && fall > Math.sqrt(factor) && fall < 2 * factor;
    }
}
