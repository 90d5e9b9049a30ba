package dev.defacto.report.present;

import dev.defacto.basket.BasketResult;
import dev.defacto.method.Result;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Keeps a numeraire that cancels from passing for a check of robustness. */
final class Numeraires {
    private Numeraires() {}

    private static boolean cancels(BasketResult result) {
        return result.settings().sumToOne()
                && !BasketNotes.hasPlacebo(result)
                && result.segments().get(0).flexibility() == null;
    }

    /** One analysis's results, with only the first of each currency where the numeraire cancels. */
    static <R extends Result> List<R> distinct(List<R> results, Function<R, BasketResult> basket) {
        Set<String> seen = new HashSet<>();
        List<R> distinct = new ArrayList<>();
        for (R result : results) {
            if (seen.add(result.currency()) || !cancels(basket.apply(result))) {
                distinct.add(result);
            }
        }
        return distinct;
    }

    /** A sentence that says why, if several numeraires cancel. */
    static List<String> note(List<BasketResult> results) {
        List<String> same = results.stream()
                .filter(Numeraires::cancels)
                .map(BasketResult::numeraire)
                .distinct()
                .toList();
        return same.size() < 2
                ? List.of()
                : List.of("The numeraire cancels from "
                        + (results.stream().allMatch(Numeraires::cancels) ? "this" : "the plain")
                        + " regression because the weights sum to one, so one set of estimates holds for "
                        + Words.list(same) + " alike.");
    }
}
