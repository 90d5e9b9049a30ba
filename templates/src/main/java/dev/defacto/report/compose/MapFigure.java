package dev.defacto.report.compose;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.ChartTitle;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Exhibit;
import dev.defacto.report.exhibit.Figure;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.exhibit.World;
import dev.defacto.report.present.Section;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds an author's map of each country's regime or anchor on a date. */
final class MapFigure {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH);
    private static final int CORNERS_OF_A_DOT = 12;

    private MapFigure() {}

    static Figure of(FigureSpec spec, Outcome.AnalysisResults analysis, Section<Result> section) {
        Atlas atlas = Atlas.of(analysis)
                .orElseThrow(() -> new Refusal(
                        spec.origin().at("map"),
                        Words.quote(analysis.step().id())
                                + " gives no regimes. Name an analysis of the method classify."));
        LocalDate date = atlas.within(
                requireNonNullElse(spec.date(), atlas.last()), spec.origin().at("date"));
        Map<World.Land, Atlas.Stay> drawn = new LinkedHashMap<>();
        World.LANDS.forEach(land -> atlas.on(land.iso3(), date).ifPresent(stay -> drawn.put(land, stay)));
        List<String> countries = spec.shape().countries();
        if (countries != null) {
            drawn.keySet()
                    .retainAll(countries.stream()
                            .flatMap(name -> named(name, drawn, spec).stream())
                            .collect(Collectors.toSet()));
        }
        if (drawn.isEmpty()) {
            throw new Refusal(
                    spec.origin().at("map"),
                    "no currency with a verdict on " + date
                            + " is a country's money, so the map would be blank. Give the currencies their ISO codes.");
        }

        List<String> legend = atlas.legend(spec.show());
        Map<String, List<World.Land>> byEntry = new HashMap<>();
        drawn.forEach((land, stay) -> byEntry.computeIfAbsent(atlas.entry(stay, spec.show()), none -> new ArrayList<>())
                .add(land));
        List<Layer> layers = painted(legend, byEntry, World.LANDS, World.Land::rings);
        List<List<World.Corner>> blank = World.LANDS.stream()
                .filter(land -> !drawn.containsKey(land))
                .flatMap(land -> land.rings().stream())
                .toList();
        layers.add(
                legend.size(),
                World.layer(countries == null ? "No data" : "Left out", Colours.WHITE, Texture.Hatch.NONE, blank));
        layers.addAll(painted(legend, byEntry, drawn.keySet(), MapFigure::dot));
        layers.add(Layer.tag(World.CREDIT, new Layer.Box(0, World.WIDTH, -0.05 * World.HEIGHT, 0)));

        boolean regimes = spec.show() == FigureSpec.Shown.REGIME;
        Notes notes = section.notes("A member of a currency union has the union's "
                        + spec.show().word() + ", and a country that uses another's money is fixed to it.")
                .addIf(!regimes, "A floating or falling currency has no anchor.")
                .add("Small states are dots, and white marks countries "
                        + (countries == null ? "without data." : "that are left out.")
                        + " The projection is Equal Earth.");
        String caption = (regimes ? "Exchange rate regimes on " : "Anchors on ") + DAY.format(date);
        return new Figure("", caption, List.of(ChartTitle.NONE.chart("", "", layers)), 1, notes)
                .freeOfData()
                .at(Exhibit.Place.SUMMARY);
    }

    /** A fill for each entry of the legend, and over them the borders. */
    private static List<Layer> painted(
            List<String> legend,
            Map<String, List<World.Land>> byEntry,
            Collection<World.Land> outlined,
            Function<World.Land, List<List<World.Corner>>> shape) {
        Function<Collection<World.Land>, List<List<World.Corner>>> rings =
                lands -> lands.stream().map(shape).flatMap(List::stream).toList();
        List<Layer> layers = new ArrayList<>();
        for (String entry : legend) {
            Fill fill = Fill.of(legend, legend.indexOf(entry));
            layers.add(World.layer(
                    entry, fill.colour(), fill.hatch(), rings.apply(byEntry.getOrDefault(entry, List.of()))));
        }
        layers.add(World.layer("", Colours.GREY, Texture.Stroke.SOLID, rings.apply(outlined)));
        return layers;
    }

    /** A country, or all that use a currency. */
    private static List<World.Land> named(String name, Map<World.Land, Atlas.Stay> drawn, FigureSpec spec) {
        String iso3 = Nations.find(name).map(Nation::iso3).orElse("");
        List<World.Land> lands = drawn.entrySet().stream()
                .filter(land -> iso3.isEmpty()
                        ? Currencies.denotes(name, land.getValue().currency())
                        : land.getKey().iso3().equals(iso3))
                .map(Map.Entry::getKey)
                .toList();
        if (lands.isEmpty()) {
            throw new Refusal(
                    spec.origin().at("countries"),
                    Words.quote(name) + " has no verdict on the map's date. Remove it, or check its spelling.");
        }
        return lands;
    }

    private static List<List<World.Corner>> dot(World.Land land) {
        return Stream.ofNullable(land.dot())
                .map(centre -> IntStream.rangeClosed(0, CORNERS_OF_A_DOT)
                        .mapToDouble(i -> 2 * Math.PI * i / CORNERS_OF_A_DOT)
                        .mapToObj(angle -> new World.Corner(
                                centre.x() + World.DOT_RADIUS * StrictMath.cos(angle),
                                centre.y() + World.DOT_RADIUS * StrictMath.sin(angle)))
                        .toList())
                .toList();
    }
}
