package dev.defacto.data.read.internal.provider;

import dev.defacto.data.read.internal.shape.Label;
import dev.defacto.data.read.internal.shape.Observations;
import dev.defacto.data.read.internal.shape.RawSeries;
import dev.defacto.data.read.internal.shape.Setting;
import java.util.List;
import java.util.Optional;

/** Asks each provider in turn what a series is. */
public final class Providers {
    /** Publishers come before conventions, which know less. */
    private static final List<Provider> ALL = List.of(
            new Ecb(),
            new Bis(),
            new Bundesbank(),
            new NorgesBank(),
            new FederalReserve(),
            new BankOfCanada(),
            new ImfReports(),
            new Pacific(),
            new Oecd(),
            new NationalCurrency(),
            new Tickers(),
            new Datastream(),
            new StatedBase(),
            new SpelledRates(),
            new CodePairs());

    private Providers() {}

    /** The heading of each series, in order. */
    public static List<Heading> headings(Observations observations) {
        Setting setting = observations.setting();
        List<Label> labels = observations.all().stream().map(RawSeries::label).toList();
        Names names = new Names(labels);
        return labels.stream()
                .map(label -> known(label, setting).orElseGet(() -> names.read(label)))
                .toList();
    }

    /** Whether some series is a known publisher's exchange rate. */
    public static boolean knowAnyRate(Observations observations) {
        Setting setting = observations.setting();
        return observations.all().stream()
                .anyMatch(raw -> known(raw.label(), setting)
                        .filter(heading -> !heading.provider().isEmpty())
                        .isPresent());
    }

    private static Optional<Heading> known(Label label, Setting setting) {
        return ALL.stream()
                .flatMap(provider -> provider.read(label, setting).stream())
                .findFirst();
    }
}
