package dev.defacto.data.read.provider;

import dev.defacto.data.Quote;
import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Bank of Canada's Valet service. FXUSDCAD is the price of a US dollar in Canadian dollars. */
final class BankOfCanada implements Provider {
    private static final Pattern SERIES = Pattern.compile("(?i)FX[MA]?(?:[A-Z]{3}CAD|CAD[A-Z]{3})");

    @Override
    public Optional<Heading> read(SeriesLabel label, FileContext context) {
        String name = label.name();
        int end = name.length();
        return SERIES.matcher(name).matches()
                ? Optional.of(Heading.rate(
                        name, new Quote(name.substring(end - 3), name.substring(end - 6, end - 3)), "Bank of Canada"))
                : Optional.empty();
    }
}
