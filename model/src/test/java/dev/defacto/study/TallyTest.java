package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import dev.defacto.regimes.GeneticSearch;
import dev.defacto.regimes.Pairs;
import dev.defacto.regimes.RegimeOptions;
import dev.defacto.spec.StudyParser;
import dev.defacto.work.WorkDone;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TallyTest {
    @TempDir
    Path folder;

    @Test
    void theTimeLeftFollowsThePaceWithinOneEstimate() {
        Plan plan = new Fixture(folder).plan(CacheTest.STUDY);
        Tally tally = new Tally(plan.steps().get(0));
        assertThat(tally.outlook(0)).isEmpty();
        tally.begin(0);
        WorkDone.watching(
                share -> tally.reached(0, share),
                () -> WorkDone.part(0, 2, () -> {
                    WorkDone.reached(1, 2);
                    assertThat(tally.outlook(10_000_000_000L)).get().asString().endsWith("25% done, about 30 s left");
                    return "";
                }));
        assertThat(tally.outlook(600_000_000_000L)).get().asString().endsWith("50% done, about 10 min left");
    }

    @Test
    void workOfHoursOrDaysSaysSoAtOnce() {
        Tally tally =
                new Tally(new Fixture(folder).plan(CacheTest.STUDY).steps().get(0));
        tally.begin(0);
        tally.reached(0, 1 / 3601.0);
        assertThat(tally.outlook(4_000_000_000L))
                .get()
                .asString()
                .contains("under 1% done, about 4 hours left", "Ctrl+C");
        assertThat(tally.outlook(120_000_000_000L)).get().asString().contains("about 5 days left");
    }

    @Test
    void theGeneticSearchReportsBeforeItsFirstGenerationIsMade() {
        RegimeOptions options = StudyParser.options(
                "{search: genetic, genetic: {islands: 2, population: 5, generations: 3}}", RegimeOptions.class);
        List<Double> shares = new ArrayList<>();
        Pairs pairs = new Pairs(new Random(1).doubles(600).toArray(), options.minSegment(), options.minRegime());
        WorkDone.watching(
                shares::add,
                () -> GeneticSearch.run(pairs, options.genetic(), Fixture.random(1), generation -> generation < 3));
        // Each island makes five candidates, and then four in each generation.
        assertThat(shares).hasSize(2 * (5 + 3 * 4)).isSorted().endsWith(1.0);
    }
}
