package dev.defacto.data.read.provider;

import dev.defacto.data.Currencies;
import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.Set;

/** Norges Bank's SDMX-CSV. Its UNIT_MULT counts the units that are priced, where others' scales the value. */
final class NorgesBank implements Provider {
    private static final String NAME = "Norges Bank";

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        String priced = label.code("basecur");
        String in = label.code("quotecur");
        if (priced.isEmpty() || in.isEmpty()) {
            return Optional.empty();
        }
        // TWI and I44 are indexes.
        boolean spot = Currencies.isListed(priced)
                && Currencies.isListed(in)
                && Set.of("", "SP").contains(label.code("tenor"));
        return Optional.of(
                spot
                        ? Heading.rate(label.name(), new Quote(in, priced), NAME)
                                .per(label.multiplier())
                        : Heading.plain(label.name(), NAME));
    }
}
