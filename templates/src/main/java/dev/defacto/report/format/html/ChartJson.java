package dev.defacto.report.format.html;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Texture;
import dev.defacto.report.layout.Drawing;
import dev.defacto.report.layout.Frame;
import dev.defacto.report.layout.Scale;
import dev.defacto.spec.RichText;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A chart as the JSON that {@code charts.js} draws. */
final class ChartJson {
    private static final Scale UNIT = Scale.bare(1);

    private ChartJson() {}

    static String of(Frame frame) {
        ObjectNode chart = JsonNodeFactory.instance.objectNode();
        chart.put("height", frame.height()).put("margin", frame.margin());
        axis(chart.putObject("x"), frame.chart().x(), frame.x());
        axis(chart.putObject("y"), frame.chart().y(), frame.y());
        ArrayNode layers = chart.putArray("layers");
        // A map is a finished drawing, which needs no script.
        frame.layers().stream()
                .filter(layer -> layer.kind() != Layer.Kind.LANDS)
                .forEach(layer -> layer(layers.addObject(), layer, frame));
        // No text of the user's may close the script element that holds this.
        return chart.toString().replace("<", "\\u003c");
    }

    private static void axis(ObjectNode json, Chart.Axis axis, Scale scale) {
        ArrayNode labels = json.put("label", RichText.plain(axis.label()))
                .put("dates", axis.dates())
                .put("categories", !axis.categories().isEmpty())
                .putRawValue("range", numbers(DoubleStream.of(scale.min(), scale.max()), scale))
                .putRawValue("ticks", numbers(scale.ticks().stream().mapToDouble(Double::doubleValue), scale))
                .putArray("labels");
        scale.labels().forEach(label -> labels.add(RichText.plain(label)));
    }

    private static void layer(ObjectNode json, Layer layer, Frame frame) {
        json.put(
                        "kind",
                        layer.texture() == Texture.Stroke.POINTS
                                ? "points"
                                : layer.kind().word())
                .put("name", RichText.plain(layer.text()))
                .put("colour", "#" + layer.colour())
                .put("stroke", layer.stroke().style);
        if (layer.texture() instanceof Texture.Hatch hatch) {
            json.put("ink", "#" + Colours.contrasting(layer.colour())).put("opacity", hatch.opacity());
            hatch.slopes().forEach(json.putArray("slopes")::add);
        } else if (layer.texture() instanceof Texture.Symbol symbol) {
            DoubleStream corners =
                    Drawing.corners(symbol).stream().flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()));
            json.putRawValue("corners", numbers(corners, UNIT));
        }
        Scale up = layer.kind() == Layer.Kind.STRIP ? UNIT : frame.y();
        layer.coordinates()
                .forEach((coordinate, values) -> json.putRawValue(
                        coordinate.word(), numbers(Arrays.stream(values), coordinate.isVertical() ? up : frame.x())));
    }

    private static RawValue numbers(DoubleStream values, Scale scale) {
        return new RawValue(values.mapToObj(value -> Double.isNaN(value) ? "null" : scale.coordinate(value))
                .collect(Collectors.joining(",", "[", "]")));
    }
}
