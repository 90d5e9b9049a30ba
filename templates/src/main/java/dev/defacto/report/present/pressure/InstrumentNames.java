package dev.defacto.report.present.pressure;

import dev.defacto.pressure.PressureResult;
import dev.defacto.report.exhibit.Cell;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the built-in instruments of exchange market pressure are printed. */
final class InstrumentNames {
    private record Name(String symbol, String meaning) {}

    private static final Map<String, Name> NAMES = Map.of(
            "signedSquare", new Name("i²(t−1)", "the lagged interest component times its absolute value"),
            "lag", new Name("x(t−1)", "the lagged component"),
            "adjustments", new Name("a(t)", "one on the dates of peg adjustments"),
            "average", new Name("mean i", "the mean of recent interest components"),
            "reserves", new Name("R/M", "lagged reserves over the monetary base"),
            "reservesSquared", new Name("(R/M)²", "the square of lagged reserves over the base"),
            "reservesInterest",
                    new Name("R/M × i", "lagged reserves over the base, times the lagged interest component"));

    private InstrumentNames() {}

    static String symbol(String instrument) {
        Name name = NAMES.get(instrument);
        return name == null ? instrument : name.symbol();
    }

    static Cell cell(PressureResult.Fit fit) {
        List<String> symbols =
                fit.instruments().stream().map(InstrumentNames::symbol).toList();
        return symbols.isEmpty() ? Cell.BLANK : Cell.lines(symbols);
    }

    /** Explains the symbols that these fits use, if there are any. */
    static String note(List<PressureResult.Fit> fits) {
        String meanings = fits.stream()
                .flatMap(fit -> Stream.concat(fit.instruments().stream(), fit.controls().keySet().stream()))
                .distinct()
                .flatMap(instrument -> Stream.ofNullable(NAMES.get(instrument)))
                .map(name -> name.symbol() + " is " + name.meaning())
                .collect(Collectors.joining("; "));
        return meanings.isEmpty() ? "" : "Instruments: " + meanings + ".";
    }
}
