package dev.defacto.report.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Layers;
import dev.defacto.spec.RichText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A chart as the JSON that {@code charts.js} draws. */
final class ChartJson {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Scale UNIT = new Scale(0, 1, List.of(), List.of());

    private final JsonGenerator json;
    private final Scale x;
    private final Scale y;

    private ChartJson(JsonGenerator json, Frame frame) {
        this.json = json;
        x = frame.x();
        y = frame.y();
    }

    static String of(Frame frame) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            new ChartJson(json, frame).chart(frame);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // No text of the user's may close the script element that holds this.
        return text.toString().replace("<", "\\u003c");
    }

    private void chart(Frame frame) throws IOException {
        json.writeStartObject();
        json.writeNumberField("height", frame.height());
        json.writeNumberField("margin", frame.margin());
        axis("x", frame.chart().x(), x);
        axis("y", frame.chart().y(), y);
        json.writeArrayFieldStart("layers");
        for (Layer layer : frame.layers()) {
            layer(layer);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void axis(String name, Chart.Axis axis, Scale scale) throws IOException {
        json.writeObjectFieldStart(name);
        text("label", axis.label());
        json.writeBooleanField("dates", axis.dates());
        json.writeBooleanField("categories", !axis.categories().isEmpty());
        numbers("range", DoubleStream.of(scale.min(), scale.max()), scale);
        numbers("ticks", scale.ticks().stream().mapToDouble(Double::doubleValue), scale);
        json.writeFieldName("labels");
        json.writeArray(
                scale.labels().stream().map(RichText::plain).toArray(String[]::new),
                0,
                scale.labels().size());
        json.writeEndObject();
    }

    private void layer(Layer layer) throws IOException {
        json.writeStartObject();
        text("name", layer.name());
        text("colour", "#" + layer.colour());
        text("stroke", Pgfplots.stroke(layer));
        if (Layers.isFilled(layer)) {
            text("ink", "#" + Colours.contrasting(layer.colour()));
            json.writeFieldName("slopes");
            int[] slopes = Hatching.slopes(Layers.hatch(layer)).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            json.writeArray(slopes, 0, slopes.length);
        }
        if (layer instanceof Layer.Markers markers) {
            markers(markers);
        } else {
            numbers("x", Layers.xs(layer), x);
            values(layer);
        }
        json.writeEndObject();
    }

    private void values(Layer layer) throws IOException {
        if (layer instanceof Layer.Curve) {
            text("kind", Layers.isPoints(layer) ? "points" : "line");
            numbers("y", Layers.ys(layer), y);
        } else if (layer instanceof Layer.Area area) {
            text("kind", "area");
            numbers("low", Arrays.stream(area.low()), y);
            numbers("high", Arrays.stream(area.high()), y);
        } else if (layer instanceof Layer.Boxes boxes) {
            text("kind", boxes.strip() ? "strip" : "boxes");
            numbers(
                    "y",
                    boxes.boxes().stream().flatMapToDouble(box -> DoubleStream.of(box.bottom(), box.top())),
                    boxes.strip() ? UNIT : y);
        } else if (layer instanceof Layer.Tag tag) {
            text("kind", "tag");
            text("label", tag.text());
            numbers("y", Layers.ys(layer), y);
        } else if (layer instanceof Layer.Event event) {
            text("kind", "event");
            text("label", event.label());
        } else {
            text("kind", "rules");
        }
    }

    private void markers(Layer.Markers layer) throws IOException {
        List<Layer.Marker> markers = layer.markers();
        text("kind", "markers");
        numbers(
                "corners",
                Shapes.corners(layer.symbol()).stream()
                        .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y())),
                UNIT);
        numbers("x", markers.stream().mapToDouble(Layer.Marker::x), x);
        numbers("y", markers.stream().mapToDouble(Layer.Marker::y), y);
        numbers("from", markers.stream().mapToDouble(Layer.Marker::low), x);
        numbers("to", markers.stream().mapToDouble(Layer.Marker::high), x);
    }

    private void text(String name, String text) throws IOException {
        json.writeStringField(name, RichText.plain(text));
    }

    private void numbers(String name, DoubleStream values, Scale scale) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values.toArray()) {
            json.writeNumber(Double.isNaN(value) ? "null" : scale.coordinate(value));
        }
        json.writeEndArray();
    }
}
