package dev.defacto.report.format.html;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.report.compose.Atlas;
import dev.defacto.report.document.Overview;
import dev.defacto.report.document.Report;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.World;
import dev.defacto.spec.FigureSpec;
import java.util.List;
import java.util.stream.Collectors;

/** The outlines and each country's verdicts, as the JSON that {@code map.js} draws. */
final class MapJson {
    /** With fewer countries, the map would only push their timeline off the screen. */
    private static final int FEWEST_COUNTRIES = 3;

    private MapJson() {}

    /** Empty if no timeline has enough to show. */
    static String of(Report report, Overview overview) {
        ObjectNode map = JsonNodeFactory.instance.objectNode();
        ObjectNode analyses = map.putObject("analyses");
        report.outcome().analyses().stream()
                .filter(analysis -> overview.timelines().stream()
                        .anyMatch(timeline ->
                                timeline.analysis().equals(analysis.step().id())
                                        && timeline.rows().size() >= FEWEST_COUNTRIES))
                .forEach(analysis -> Atlas.of(analysis)
                        .filter(atlas -> atlas.stays().values().stream().anyMatch(stays -> !stays.isEmpty()))
                        .ifPresent(atlas ->
                                add(atlas, analyses.putObject(analysis.step().id()))));
        if (analyses.isEmpty()) {
            return "";
        }
        map.put("width", World.WIDTH)
                .put("height", World.HEIGHT)
                .put("radius", World.DOT_RADIUS)
                .put("credit", World.CREDIT);
        ArrayNode lands = map.putArray("lands");
        for (World.Land land : World.LANDS) {
            ObjectNode json = lands.addObject()
                    .put("code", land.iso3())
                    .put("name", Nations.withCode(land.iso3()).map(Nation::name).orElse(""))
                    .put("outline", land.rings().stream().map(MapJson::path).collect(Collectors.joining()));
            World.Corner dot = land.dot();
            if (dot != null) {
                json.putArray("dot").add(Math.round(dot.x())).add(Math.round(World.HEIGHT - dot.y()));
            }
        }
        return map.toString().replace("<", "\\u003c");
    }

    private static void add(Atlas atlas, ObjectNode json) {
        json.put("from", atlas.first().toString()).put("to", atlas.last().toString());
        for (FigureSpec.Shown shown : FigureSpec.Shown.values()) {
            List<String> legend = atlas.legend(shown);
            ArrayNode entries = json.putArray(shown.word());
            for (int n = 0; n < legend.size(); n++) {
                Fill fill = Fill.of(legend, n);
                entries.addObject()
                        .put("name", legend.get(n))
                        .put("colour", "#" + fill.colour())
                        .put("ink", "#" + Colours.contrasting(fill.colour()))
                        .putPOJO("slopes", fill.hatch().slopes());
            }
        }
        ObjectNode countries = json.putObject("stays");
        atlas.stays()
                .forEach((code, stays) -> stays.forEach(stay -> countries
                        .withArrayProperty(code)
                        .addArray()
                        .add(stay.from().toString())
                        .add(stay.to().toString())
                        .add(stay.currency())
                        .add(stay.regime().label())
                        .add(stay.anchor())
                        .add(atlas.entry(stay, FigureSpec.Shown.ANCHOR))
                        .add(stay.adopted() ? "adopted" : stay.doubtful() ? "doubtful" : "")));
    }

    /** In whole steps, which are short to write. */
    private static String path(List<World.Corner> ring) {
        StringBuilder path = new StringBuilder();
        long right = 0;
        long down = 0;
        for (World.Corner corner : ring) {
            long x = Math.round(corner.x());
            long y = Math.round(World.HEIGHT - corner.y());
            path.append(path.isEmpty() ? "M" + x + " " + y + "l" : " " + (x - right) + " " + (y - down));
            right = x;
            down = y;
        }
        return path.toString().replace(" -", "-");
    }
}
