package dev.defacto.data.read.provider;

import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.Set;

/**
 * The OECD's national currency per US dollar, from its Data Explorer or its earlier site. CCUSSP01 alone is dollars per national
 * unit. It restates euro members' rates in euros.
 */
final class Oecd implements Provider {
    private static final String NAME = "OECD";

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        boolean explorer = label.code("unitmeasure").equals("XDC_USD");
        boolean earlier = !label.code("location").isEmpty()
                && label.lines().stream()
                        .anyMatch(Set.of("EXCH", "EXC", "EXCE", "CCUS", "CCUSMA02", "CCUSSP01")::contains);
        if (!explorer && !earlier) {
            return Optional.empty();
        }
        return Optional.of(NationalCurrency.nationOf(label)
                .filter(nation -> !NationalCurrency.isNoMarketRate(label.lines()))
                .map(nation -> Heading.national(
                                label.name(),
                                new Heading.National(
                                        nation, "USD", label.lines().contains("CCUSSP01"), true),
                                NAME)
                        .per(1 / label.multiplier()))
                .orElseGet(() -> Heading.plain(label.name(), NAME)));
    }
}
