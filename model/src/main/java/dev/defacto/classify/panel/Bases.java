package dev.defacto.classify.panel;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nations;
import dev.defacto.data.Series;
import dev.defacto.method.Scope;
import dev.defacto.spec.Problems;
import dev.defacto.spec.Refusal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/**
 * Names the base country: the one whose money a currency follows, or is nearest to.
 *
 * @param mainParts the currency that is worth most in each basket
 */
public record Bases(Map<String, String> mainParts) {
    private static final Map<String, String> OFFICIAL_BASKETS =
            Map.of(Currencies.SDR, "USD", "XEU", "EUR", "ECU", "EUR");

    static Bases of(Scope scope) {
        Map<String, String> mainParts = new TreeMap<>(OFFICIAL_BASKETS);
        scope.study()
                .baskets()
                .forEach((name, amounts) -> new Problems()
                        .attempt(() -> mainPart(amounts, scope))
                        .ifPresent(currency -> mainParts.put(name, currency)));
        return new Bases(mainParts);
    }

    /** At the last rates of the sample. */
    private static String mainPart(Map<String, Double> amounts, Scope scope) {
        Map<String, Double> byCode = new TreeMap<>();
        amounts.forEach((name, amount) ->
                byCode.put(scope.currency(name, scope.analysis().origin().at()), amount));
        return scope.catalogue().sources().stream()
                .max(Comparator.comparingLong(source ->
                        byCode.keySet().stream().filter(source::quotes).count()))
                .flatMap(source -> byCode.entrySet().stream().max(Comparator.comparingDouble(part -> {
                    Series rate = source.perBase(part.getKey());
                    return rate.size() == 0
                            ? 0
                            : part.getValue()
                                    / rate.values()[
                                            Math.max(
                                                    0,
                                                    rate.floor(scope.periods().last()))];
                })))
                .orElseThrow(Refusal::alreadyReported)
                .getKey();
    }

    /** Germany stands for the euro before there was one. Money with no one issuer keeps its own code. */
    String of(String anchor, YearMonth month) {
        String currency = mainParts.getOrDefault(anchor, anchor);
        return Nations.codeOfIssuer(AnchorVerdicts.existed(currency, month) ? currency : "DEM")
                .orElse(currency);
    }
}
