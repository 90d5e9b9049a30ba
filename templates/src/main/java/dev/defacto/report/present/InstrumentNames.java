package dev.defacto.report.present;

import dev.defacto.pressure.PressureResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the built-in instruments of exchange market pressure are printed. */
final class InstrumentNames {
    private static final Map<String, String> SYMBOLS = Map.of(
            "signedSquare",
            "i²(t−1)",
            "lag",
            "x(t−1)",
            "adjustments",
            "a(t)",
            "average",
            "mean i",
            "reserves",
            "R/M",
            "reservesSquared",
            "(R/M)²",
            "reservesInterest",
            "R/M × i");
    private static final Map<String, String> MEANINGS = Map.of(
            "signedSquare",
            "the lagged interest component times its absolute value",
            "lag",
            "the lagged component",
            "adjustments",
            "one on the dates of peg adjustments",
            "average",
            "the mean of recent interest components",
            "reserves",
            "lagged reserves over the monetary base",
            "reservesSquared",
            "the square of lagged reserves over the base",
            "reservesInterest",
            "lagged reserves over the base, times the lagged interest component");

    private InstrumentNames() {}

    static String symbol(String instrument) {
        return SYMBOLS.getOrDefault(instrument, instrument);
    }

    /** Explains the symbols that these fits use. */
    static Optional<String> note(List<PressureResult.Fit> fits) {
        String meanings = fits.stream()
                .flatMap(fit -> Stream.concat(fit.instruments().stream(), fit.controls().keySet().stream()))
                .distinct()
                .filter(MEANINGS::containsKey)
                .map(name -> symbol(name) + " is " + MEANINGS.get(name))
                .collect(Collectors.joining("; "));
        return meanings.isEmpty() ? Optional.empty() : Optional.of("Instruments: " + meanings + ".");
    }
}
