package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Web services whose JSON names a base, and gives the units of each currency that an amount of it buys. */
final class StatedBase implements Provider {
    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        Map<String, String> facts = context.facts();
        if (facts.isEmpty() && (label.column() > 0 || context.statedBase().isPresent())) {
            return Optional.empty();
        }
        String amount = facts.getOrDefault("amount", "1");
        return Stream.of(
                        facts.get("base"),
                        facts.get("base_code"),
                        facts.get("base_currency"),
                        label.fields().get("base"))
                .filter(base -> base != null
                        && Currencies.isListed(base)
                        && Currencies.isCode(label.name())
                        && Currencies.isListed(label.name())
                        && amount.matches("[1-9]\\d{0,9}(\\.\\d+)?"))
                .findFirst()
                // A table's column "base" is not always the currency that is priced.
                .map(base -> facts.isEmpty()
                        ? Heading.doubtful(label.name(), new Quote(label.name(), base), Heading.Certainty.CUSTOMARY, 0)
                        : Heading.rate(label.name(), new Quote(label.name(), base), "")
                                .per(Double.parseDouble(amount)));
    }
}
