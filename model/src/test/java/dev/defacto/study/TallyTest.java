package dev.defacto.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.Fixture;
import dev.defacto.internal.WorkDone;
import java.nio.file.Path;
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
}
