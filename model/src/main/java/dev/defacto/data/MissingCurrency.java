package dev.defacto.data;

import dev.defacto.spec.Words;
import java.util.List;
import java.util.stream.Collectors;

/** Says why no source has a currency, and how to make one have it. */
final class MissingCurrency {
    private MissingCurrency() {}

    static String of(String currency, List<Source> sources, List<String> quoted) {
        StringBuilder message = new StringBuilder("no source has rates for " + currency + ".");
        Words.near(currency, quoted)
                .ifPresent(
                        near -> message.append(" Did you mean '").append(near).append("'?"));
        sources.forEach(
                source -> message.append(describe(source)).append(new DirectionAdvice(source).toRead(currency)));
        return message.toString();
    }

    static String ofAnyRate(List<Source> sources) {
        return sources.stream()
                .filter(source -> source.base().isEmpty())
                .map(source -> describe(source) + new DirectionAdvice(source).toReadAll())
                .collect(Collectors.joining());
    }

    private static String describe(Source source) {
        List<String> plain = source.columns().stream()
                .filter(column -> column.quote() == null)
                .map(Column::name)
                .toList();
        return " Source '" + source.id() + "' "
                + (source.base().isEmpty()
                        ? "has only the plain series " + Words.list(plain) + "."
                        : "has " + Words.list(source.currencies())
                                + (plain.isEmpty() ? "." : ", and the plain series " + Words.list(plain) + "."));
    }
}
