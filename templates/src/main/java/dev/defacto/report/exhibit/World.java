package dev.defacto.report.exhibit;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * The countries' outlines in the Equal Earth projection (Šavrič, Patterson and Jenny, 2019), which keeps areas in
 * proportion. Places are measured rightwards and upwards from the map's lower left corner.
 */
public final class World {
    public static final String CREDIT = "Outlines: Natural Earth. Borders imply no position.";

    public static final int WIDTH = 2000;
    public static final int HEIGHT = 915;
    public static final int DOT_RADIUS = 8;

    /** In degrees east, so that the map is cut in the Bering Strait. */
    private static final double CENTRE = 11;

    /** The radius of the globe, and the place of its centre. They leave out Antarctica and the empty Pacific. */
    private static final double RADIUS = 385;

    private static final Corner MIDDLE = new Corner(972, 405);

    private static final Corner GAP = new Corner(Double.NaN, Double.NaN);

    public static final List<Land> LANDS = read();

    /** A place on the map. */
    public record Corner(double x, double y) {}

    /**
     * A country.
     *
     * @param iso3 empty for a territory that has no code
     * @param rings each ends where it starts, and a hole runs against the ring around it
     * @param dot where a state that is too small to see is marked
     */
    public record Land(
            String iso3, List<List<Corner>> rings, @Nullable Corner dot) {}

    private World() {}

    private static List<Land> read() {
        return Uncheck.get(() ->
                        IOUtils.toString(requireNonNull(World.class.getResource("world.txt")), StandardCharsets.UTF_8))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\\|", -1))
                .map(cells -> new Land(
                        cells[0],
                        Arrays.stream(cells[2].split(";", -1))
                                .filter(ring -> !ring.isEmpty())
                                .map(World::ring)
                                .toList(),
                        cells[1].isEmpty() ? null : ring(cells[1]).get(0)))
                .toList();
    }

    private static List<Corner> ring(String text) {
        String[] steps = text.split(" ", -1);
        List<Corner> ring = new ArrayList<>();
        int east = 0;
        int north = 0;
        for (int i = 0; i < steps.length; i += 2) {
            east += Integer.parseInt(steps[i]);
            north += Integer.parseInt(steps[i + 1]);
            ring.add(projected(east / 10.0, north / 10.0));
        }
        ring.add(ring.get(0));
        return ring;
    }

    /** Takes degrees. */
    static Corner projected(double longitude, double latitude) {
        double m = Math.sqrt(3) / 2;
        double theta = StrictMath.asin(m * StrictMath.sin(Math.toRadians(latitude)));
        double squared = theta * theta;
        double sixth = squared * squared * squared;
        double height = theta * (1.340264 - 0.081106 * squared + sixth * (0.000893 + 0.003796 * squared));
        double slope = 1.340264 - 3 * 0.081106 * squared + sixth * (7 * 0.000893 + 9 * 0.003796 * squared);
        double across = Math.toRadians(longitude - CENTRE) * StrictMath.cos(theta) / (m * slope);
        return new Corner(MIDDLE.x() + RADIUS * across, MIDDLE.y() + RADIUS * height);
    }

    /** Rings as a layer, which is filled or outlined as its texture says. */
    public static Layer layer(String name, String colour, Texture texture, List<List<Corner>> rings) {
        List<Corner> corners = rings.stream()
                .flatMap(ring -> Stream.concat(ring.stream(), Stream.of(GAP)))
                .toList();
        double[] x = corners.stream().mapToDouble(Corner::x).toArray();
        double[] y = corners.stream().mapToDouble(Corner::y).toArray();
        return new Layer(Layer.Kind.LANDS, name, colour, texture, Map.of(Layer.Coordinate.X, x, Layer.Coordinate.Y, y));
    }
}
