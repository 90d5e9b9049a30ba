package dev.defacto.report.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.defacto.report.exhibit.Chart;
import dev.defacto.report.exhibit.Layer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** A chart as the JSON that {@code charts.js} draws. */
final class ChartJson {
    private static final JsonFactory JSON = new JsonFactory();

    private ChartJson() {}

    static String of(Chart chart, List<Layer> layers, Scale x, Scale y, int height, int margin) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("height", height);
            json.writeNumberField("margin", margin);
            axis(json, "x", chart.x(), x);
            axis(json, "y", chart.y(), y);
            json.writeArrayFieldStart("layers");
            for (Layer layer : layers) {
                layer(json, layer, x, y);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // No text of the user's may close the script element that holds this.
        return text.toString().replace("<", "\\u003c");
    }

    private static void axis(JsonGenerator json, String name, Chart.Axis axis, Scale scale) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("label", axis.label());
        json.writeBooleanField("dates", axis.dates());
        json.writeBooleanField("categories", !axis.categories().isEmpty());
        numbers(json, "range", new double[] {scale.min(), scale.max()}, scale);
        numbers(
                json,
                "ticks",
                scale.ticks().stream().mapToDouble(Double::doubleValue).toArray(),
                scale);
        json.writeFieldName("labels");
        json.writeArray(scale.labels().toArray(String[]::new), 0, scale.labels().size());
        json.writeEndObject();
    }

    private static void layer(JsonGenerator json, Layer layer, Scale x, Scale y) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", layer.name());
        json.writeStringField("colour", "#" + layer.colour());
        json.writeStringField("stroke", FigureLayout.stroke(layer));
        if (layer instanceof Layer.Curve curve) {
            json.writeStringField("kind", curve.stroke() == Layer.Stroke.POINTS ? "points" : "line");
            numbers(json, "x", curve.x(), x);
            numbers(json, "y", curve.y(), y);
        } else if (layer instanceof Layer.Area area) {
            json.writeStringField("kind", "area");
            numbers(json, "x", area.x(), x);
            numbers(json, "low", area.low(), y);
            numbers(json, "high", area.high(), y);
        } else if (layer instanceof Layer.Boxes boxes) {
            json.writeStringField("kind", "boxes");
            numbers(json, "x", FigureLayout.xs(boxes), x);
            numbers(json, "y", FigureLayout.ys(boxes).toArray(), y);
        } else if (layer instanceof Layer.Rules rules) {
            json.writeStringField("kind", "rules");
            numbers(json, "x", rules.x(), x);
        }
        json.writeEndObject();
    }

    private static void numbers(JsonGenerator json, String name, double[] values, Scale scale) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            json.writeNumber(Double.isNaN(value) ? "null" : scale.coordinate(value));
        }
        json.writeEndArray();
    }
}
