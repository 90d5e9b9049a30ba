package dev.defacto.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.defacto.data.Nations;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldTest {
    private static double area(String iso3) {
        double twice = 0;
        for (List<World.Corner> ring : World.LANDS.stream()
                .filter(land -> land.iso3().equals(iso3))
                .findFirst()
                .orElseThrow()
                .rings()) {
            for (int i = 1; i < ring.size(); i++) {
                twice += ring.get(i - 1).x() * ring.get(i).y()
                        - ring.get(i).x() * ring.get(i - 1).y();
            }
        }
        return Math.abs(twice) / 2;
    }

    /** The countries' official areas in million square kilometres; Brazil has 8.52. */
    @ParameterizedTest
    @CsvSource({"GRL,2.17", "RUS,17.1", "AUS,7.69", "IND,3.29", "ZAF,1.22"})
    void areasAreInProportion(String iso3, double area) {
        assertThat(8.52 * area(iso3) / area("BRA")).isCloseTo(area, within(0.05 * area));
    }

    @Test
    void everyLandIsAKnownCountryWithinTheMapAndNoneWrapsAroundIt() {
        for (World.Land land : World.LANDS) {
            assertThat(land.iso3().isEmpty() || Nations.withCode(land.iso3()).isPresent())
                    .as(land.iso3())
                    .isTrue();
            assertThat(Stream.concat(land.rings().stream().flatMap(List::stream), Stream.ofNullable(land.dot())))
                    .as(land.iso3())
                    .isNotEmpty()
                    .allMatch(corner ->
                            corner.x() > 0 && corner.x() < World.WIDTH && corner.y() > 0 && corner.y() < World.HEIGHT);
            land.rings()
                    .forEach(ring -> IntStream.range(1, ring.size())
                            .forEach(i -> assertThat(ring.get(i).x())
                                    .as(land.iso3())
                                    .isCloseTo(ring.get(i - 1).x(), within(0.05 * World.WIDTH))));
        }
    }

    @ParameterizedTest
    @CsvSource({"Simferopol,34.1,44.95,UKR", "Kyiv,30.5,50.45,UKR", "Krasnodar,39.0,45.0,RUS"})
    void aCityLiesInOneCountry(String city, double longitude, double latitude, String iso3) {
        World.Corner place = World.projected(longitude, latitude);
        assertThat(World.LANDS)
                .as(city)
                .filteredOn(land -> land.rings().stream().anyMatch(ring -> {
                    Path2D outline = new Path2D.Double();
                    outline.moveTo(ring.get(0).x(), ring.get(0).y());
                    ring.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
                    return outline.contains(place.x(), place.y());
                }))
                .extracting(World.Land::iso3)
                .containsExactly(iso3);
    }
}
