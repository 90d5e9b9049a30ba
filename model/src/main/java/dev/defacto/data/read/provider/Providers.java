package dev.defacto.data.read.provider;

import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.Observations;
import dev.defacto.data.read.shape.RawSeries;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.ArrayList;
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
        FileContext context = observations.context();
        List<SeriesLabel> labels =
                observations.all().stream().map(RawSeries::label).toList();
        PlainLabels names = new PlainLabels(labels);
        List<Heading> headings = new ArrayList<>();
        for (int i = 0, titled = 0; i < labels.size(); i++) {
            SeriesLabel label = labels.get(i);
            Heading heading = known(label, context).orElseGet(() -> names.read(label));
            if (i > 0
                    && label.column() - labels.get(titled).column() == i - titled
                    && sharesTitle(label, heading, labels.get(titled), headings.get(titled))) {
                heading = PriceFields.ofField(
                        headings.get(titled).named(label.name()).ranked(0), label);
            } else {
                titled = i;
            }
            headings.add(
                    label.variant().isEmpty()
                            ? heading
                            : PriceFields.ofField(heading, label)
                                    .named(heading.name() + "."
                                            + String.join(".", label.variant().values())));
        }
        return headings;
    }

    /** A ticker that spans the columns Bid, Mid and Ask stands in the cell above only the first. */
    private static boolean sharesTitle(SeriesLabel label, Heading heading, SeriesLabel left, Heading leftHeading) {
        return leftHeading.meaning() instanceof Heading.Rate
                && !(heading.meaning() instanceof Heading.Rate)
                && label.lines().size() < left.lines().size()
                && !label.name().equals(left.name())
                && PriceFields.namesAField(label.name())
                && PriceFields.namesAField(left.name())
                && PriceFields.subject(label.name()).equals(PriceFields.subject(left.name()));
    }

    /** Whether some series is a known publisher's exchange rate. */
    public static boolean knowAnyRate(Observations observations) {
        FileContext context = observations.context();
        return observations.all().stream()
                .anyMatch(raw -> known(raw.label(), context)
                        .filter(heading -> !heading.provider().isEmpty())
                        .isPresent());
    }

    private static Optional<Heading> known(SeriesLabel label, FileContext context) {
        return ALL.stream()
                .flatMap(provider -> provider.read(label, context).stream())
                .findFirst();
    }
}
