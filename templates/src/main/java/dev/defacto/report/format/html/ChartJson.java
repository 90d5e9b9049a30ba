package dev.defacto.report.format.html;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.layout.Drawing;
import dev.defacto.report.layout.Frame;
import dev.defacto.report.layout.Scale;
import dev.defacto.spec.RichText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A chart as the JSON that {@code charts.js} draws. */
final class ChartJson implements Layer.Pen {
    private static final Scale UNIT = Scale.bare(1);

    private final Scale x;
    private final Scale y;
    private final ArrayNode layers;

    private ChartJson(Frame frame, ArrayNode layers) {
        x = frame.x();
        y = frame.y();
        this.layers = layers;
    }

    static String of(Frame frame) {
        ObjectNode chart = JsonNodeFactory.instance.objectNode();
        chart.put("height", frame.height()).put("margin", frame.margin());
        axis(chart.putObject("x"), frame.chart().x(), frame.x());
        axis(chart.putObject("y"), frame.chart().y(), frame.y());
        ChartJson pen = new ChartJson(frame, chart.putArray("layers"));
        frame.layers().forEach(layer -> layer.draw(pen));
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

    @Override
    public void curve(Layer.Curve curve) {
        placed(curve, curve.isPoints() ? "points" : "line").putRawValue("y", numbers(curve.ys(), y));
    }

    @Override
    public void area(Layer.Area area) {
        placed(area, "area")
                .putRawValue("low", numbers(Arrays.stream(area.low()), y))
                .putRawValue("high", numbers(Arrays.stream(area.high()), y));
    }

    @Override
    public void boxes(Layer.Boxes boxes) {
        DoubleStream edges = boxes.boxes().stream().flatMapToDouble(Layer.Box::ys);
        placed(boxes, boxes.strip() ? "strip" : "boxes").putRawValue("y", numbers(edges, boxes.strip() ? UNIT : y));
    }

    @Override
    public void rules(Layer.Rules rules) {
        placed(rules, "rules");
    }

    @Override
    public void event(Layer.Event event) {
        placed(event, "event").put("label", RichText.plain(event.label()));
    }

    @Override
    public void markers(Layer.Markers layer) {
        DoubleStream corners = Drawing.corners(layer.symbol()).stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()));
        List<Layer.Box> intervals =
                layer.markers().stream().map(Layer.Marker::interval).toList();
        painted(layer)
                .put("kind", "markers")
                .putRawValue("corners", numbers(corners, UNIT))
                .putRawValue("x", numbers(layer.markers().stream().mapToDouble(Layer.Marker::x), x))
                .putRawValue("y", numbers(layer.markers().stream().mapToDouble(Layer.Marker::y), y))
                .putRawValue("from", numbers(intervals.stream().mapToDouble(Layer.Box::left), x))
                .putRawValue("to", numbers(intervals.stream().mapToDouble(Layer.Box::right), x))
                .putRawValue("low", numbers(intervals.stream().mapToDouble(Layer.Box::bottom), y))
                .putRawValue("high", numbers(intervals.stream().mapToDouble(Layer.Box::top), y));
    }

    @Override
    public void tag(Layer.Tag tag) {
        placed(tag, "tag").put("label", RichText.plain(tag.text())).putRawValue("y", numbers(tag.ys(), y));
    }

    /** A map is a finished drawing, which needs no script. */
    @Override
    public void lands(Layer.Lands lands) {}

    private ObjectNode placed(Layer layer, String kind) {
        return painted(layer).putRawValue("x", numbers(layer.xs(), x)).put("kind", kind);
    }

    private ObjectNode painted(Layer layer) {
        ObjectNode json = layers.addObject()
                .put("name", RichText.plain(layer.name()))
                .put("colour", "#" + layer.colour())
                .put("stroke", layer.stroke().style);
        Layer.Hatch hatch = layer.hatch();
        if (hatch != null) {
            ArrayNode slopes = json.put("ink", "#" + Colours.contrasting(layer.colour()))
                    .put("opacity", hatch.opacity())
                    .putArray("slopes");
            hatch.slopes().forEach(slopes::add);
        }
        return json;
    }

    private static RawValue numbers(DoubleStream values, Scale scale) {
        return new RawValue(values.mapToObj(value -> Double.isNaN(value) ? "null" : scale.coordinate(value))
                .collect(Collectors.joining(",", "[", "]")));
    }
}
