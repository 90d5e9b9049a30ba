package dev.defacto.report.exhibit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** What can be asked of any kind of layer. */
public final class Layers {
    private Layers() {}

    /** Its horizontal places; a box gives its left and then its right. */
    public static DoubleStream xs(Layer layer) {
        if (layer instanceof Layer.Curve curve) {
            return Arrays.stream(curve.x());
        }
        if (layer instanceof Layer.Area area) {
            return Arrays.stream(area.x());
        }
        if (layer instanceof Layer.Rules rules) {
            return Arrays.stream(rules.x());
        }
        if (layer instanceof Layer.Event event) {
            return DoubleStream.of(event.x());
        }
        if (layer instanceof Layer.Markers markers) {
            return markers.markers().stream().flatMapToDouble(marker -> DoubleStream.of(marker.low(), marker.high()));
        }
        return boxes(layer).stream().flatMapToDouble(box -> DoubleStream.of(box.left(), box.right()));
    }

    /** Its values on the vertical axis, with NaN at a gap. A strip and a vertical line have none. */
    public static DoubleStream ys(Layer layer) {
        if (layer instanceof Layer.Curve curve) {
            return Arrays.stream(curve.y());
        }
        if (layer instanceof Layer.Area area) {
            return DoubleStream.concat(Arrays.stream(area.low()), Arrays.stream(area.high()));
        }
        if (layer instanceof Layer.Markers markers) {
            return markers.markers().stream().mapToDouble(Layer.Marker::y);
        }
        return isStrip(layer)
                ? DoubleStream.empty()
                : boxes(layer).stream().flatMapToDouble(box -> DoubleStream.of(box.bottom(), box.top()));
    }

    private static List<Layer.Box> boxes(Layer layer) {
        return layer instanceof Layer.Boxes boxes
                ? boxes.boxes()
                : layer instanceof Layer.Tag tag ? List.of(tag.box()) : List.of();
    }

    /** The least and greatest of some layers' {@link #xs} or {@link #ys}. */
    public static DoubleSummaryStatistics extent(List<Layer> layers, Function<Layer, DoubleStream> values) {
        return layers.stream().flatMapToDouble(values).filter(Double::isFinite).summaryStatistics();
    }

    public static boolean isEmpty(Layer layer) {
        return layer instanceof Layer.Curve curve
                ? Arrays.stream(curve.y()).allMatch(Double::isNaN)
                : xs(layer).findAny().isEmpty();
    }

    public static boolean isFilled(Layer layer) {
        return layer instanceof Layer.Area || layer instanceof Layer.Boxes;
    }

    public static boolean isStrip(Layer layer) {
        return layer instanceof Layer.Boxes boxes && boxes.strip();
    }

    public static boolean isPoints(Layer layer) {
        return layer instanceof Layer.Markers || stroke(layer) == Layer.Stroke.POINTS;
    }

    public static Layer.Stroke stroke(Layer layer) {
        if (layer instanceof Layer.Curve curve) {
            return curve.stroke();
        }
        if (layer instanceof Layer.Event) {
            return Layer.Stroke.DASHED;
        }
        return layer instanceof Layer.Rules ? Layer.Stroke.DOTTED : Layer.Stroke.SOLID;
    }

    public static Layer.Hatch hatch(Layer layer) {
        return layer instanceof Layer.Boxes boxes
                ? boxes.hatch()
                : layer instanceof Layer.Area area ? area.hatch() : Layer.Hatch.NONE;
    }

    /** Events and tags are always in ink. */
    public static Layer coloured(Layer layer, String colour) {
        if (layer instanceof Layer.Curve curve) {
            return new Layer.Curve(curve.name(), colour, curve.stroke(), curve.x(), curve.y());
        }
        if (layer instanceof Layer.Area area) {
            return new Layer.Area(area.name(), colour, area.hatch(), area.x(), area.low(), area.high());
        }
        if (layer instanceof Layer.Boxes boxes) {
            return new Layer.Boxes(boxes.name(), colour, boxes.hatch(), boxes.strip(), boxes.boxes());
        }
        if (layer instanceof Layer.Markers markers) {
            return new Layer.Markers(markers.name(), colour, markers.symbol(), markers.markers());
        }
        return layer instanceof Layer.Rules rules ? new Layer.Rules(rules.name(), colour, rules.x()) : layer;
    }
}
