package dev.defacto.report.present.basket;

import dev.defacto.basket.BasketResult;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps a numeraire that cancels from passing for a check of robustness. */
final class Numeraires {
    private Numeraires() {}

    private static boolean cancels(BasketResult result) {
        return result.settings().sumToOne()
                && !BasketNotes.hasPlacebo(result)
                && result.segments().get(0).flexibility() == null;
    }

    /** One analysis's results, with only the first of each currency where the numeraire cancels. */
    static Section<BasketResult> distinct(Section<BasketResult> section) {
        Set<String> seen = new HashSet<>();
        return section.where(result -> seen.add(result.currency()) || !cancels(result));
    }

    /** A sentence that says why, if several numeraires cancel. */
    static String note(Section<BasketResult> section) {
        List<String> same = section.where(Numeraires::cancels).distinct(BasketResult::numeraire);
        return same.size() < 2
                ? ""
                : "The numeraire cancels from " + (section.all(Numeraires::cancels) ? "this" : "the plain")
                        + " regression because the weights sum to one, so one set of estimates holds for "
                        + Words.list(same) + " alike.";
    }
}
