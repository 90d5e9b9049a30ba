package dev.defacto.basket;

import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.stats.PValue;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Evidence that a currency is quoted at another hour than its anchors, in the returns from one date to another.
 *
 * @param anchor the one whose weight moves most with one more lead and lag
 * @param weight its weight without them
 * @param alignedWeight its weight with them
 * @param p of the hypothesis that the added terms are zero
 * @param leadsAndLags the value of that key which gives {@code alignedWeight}
 * @param shiftDays what to add to the dates of the currency's quotes, if a whole day explains it
 */
public record LateQuotes(
        LocalDate from,
        LocalDate to,
        String anchor,
        double weight,
        double alignedWeight,
        @PValue double p,
        int leadsAndLags,
        @Nullable Integer shiftDays) {
    Warning warning(String currency) {
        String finding = Words.format(
                "From %s to %s, %s seems to be quoted at another hour than its anchors, which biases the weights: that of %s is %.2f, but %.2f with the neighbouring returns.",
                from, to, currency, anchor, weight, alignedWeight);
        String align = "'leadsAndLags: " + leadsAndLags + "', or remove that key.";
        return shiftDays == null
                ? BasketWarning.LATE_QUOTES.of(finding, "Set " + align)
                : BasketWarning.LATE_BY_A_DAY.of(
                        finding,
                        "A whole day explains it: put " + currency
                                + ", without its anchors, in a source of its own, listed first, with 'shiftDays: "
                                + shiftDays + "'. Or set " + align);
    }
}
