package dev.defacto.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.Checksums;
import dev.defacto.study.Outcome;
import dev.defacto.study.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a build reuses from the last one, its files are those of a first build. */
class RebuildTest {
    private static final String STUDY =
            "title: First\nexports: [dta]\n" + Sample.START + """
            presentation: {digits: 3}
            analyses:
              weights: {method: basket, rolling: 100, presentation: {caption: Weights}}
              free: {method: basket, sumToOne: false, monitor: {from: 2001-05-01}}
            """ + Sample.OTHER_METHODS + """
            comparisons:
              both: {analyses: [weights, free], headings: {free: Free}}
            """;

    /** Each is made on top of those before it. */
    private static final List<Map.Entry<String, String>> EDITS = List.of(
            Map.entry("caption: Weights", "caption: Baskets"),
            Map.entry("caption: Baskets", "caption: Baskets, label: 'tab:mine', notes: [A note.]"),
            Map.entry("caption: Baskets", "caption: Baskets, digits: 1, stars: [], rows: [weights]"),
            Map.entry("caption: Baskets", "caption: Baskets, figures: {main: {caption: Drawn, label: 'fig:mine'}}"),
            Map.entry("digits: 3", "digits: 5, textWidth: 9, landscape: true"),
            Map.entry("sumToOne: false", "sumToOne: false, errors: classical"),
            Map.entry("free: Free", "free: Loose"),
            Map.entry("method: classify", "method: classify, presentation: {warnings: false}"),
            Map.entry("currency: AAA", "currency: AAA, label: Atlantis"),
            Map.entry("title: First", "title: Second\nseed: 7\nsample: {from: 2001-01-10}"),
            Map.entry("  stats: {method: describe}", "  early: {method: describe}\n  stats: {method: describe}"),
            Map.entry("  regimes: {method: regimes}\n", ""));

    @TempDir
    Path folder;

    private Sample sample;

    @BeforeEach
    void createSample() {
        sample = new Sample(folder);
    }

    @Test
    void everyEditGivesTheFilesOfAFirstBuild() throws IOException {
        String study = STUDY;
        Map<String, String> before = rebuild(sample.run(study, 2, sample.cache()));
        for (Map.Entry<String, String> edit : EDITS) {
            study = study.replace(edit.getKey(), edit.getValue());
            Outcome outcome = sample.run(study, 2, sample.cache());
            Map<String, String> after = rebuild(outcome);
            assertThat(after).as(edit.getValue()).isEqualTo(first(outcome)).isNotEqualTo(before);
            before = after;
        }
    }

    @Test
    void anOutcomeRecalledWithoutItsDataPrintsTheSame() throws IOException {
        Outcome outcome = sample.run(STUDY, 2, sample.cache());
        assertThat(first(sample.restored(outcome).orElseThrow())).isEqualTo(first(outcome));

        Files.delete(folder.resolve("cache/" + outcome.analyses().get(0).keys().get(0) + ".entry"));
        assertThat(sample.restored(outcome)).isEmpty();
    }

    @Test
    void draftsThatWereCutOrSwappedAreMadeAgain() throws IOException {
        Outcome outcome = sample.run(STUDY, 2, sample.cache());
        Map<String, String> sound = rebuild(outcome);
        List<Path> drafts = filesIn("drafts");
        assertThat(drafts).hasSizeGreaterThan(20);
        for (Path draft : drafts) {
            Files.writeString(draft, Files.readString(draft, ISO_8859_1).replace('1', '2'), ISO_8859_1);
        }
        assertThat(rebuild(outcome)).isEqualTo(sound);
        for (int i = 1; i < drafts.size(); i++) {
            Files.copy(drafts.get(i), drafts.get(i - 1), StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(rebuild(outcome)).isEqualTo(sound);
    }

    private Map<String, String> rebuild(Outcome outcome) throws IOException {
        Sample.republish(outcome, folder.resolve("again"), folder.resolve("drafts"));
        return checksums("again");
    }

    private Map<String, String> first(Outcome outcome) throws IOException {
        Path fresh = Files.createTempDirectory(folder, "first");
        Publisher.publish(outcome, 2, new OutputFolder(fresh));
        return checksums(fresh.getFileName().toString());
    }

    private Map<String, String> checksums(String name) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        for (Path file : filesIn(name)) {
            sums.put(folder.resolve(name).relativize(file).toString(), Checksums.sha256(file));
        }
        return sums;
    }

    private List<Path> filesIn(String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
