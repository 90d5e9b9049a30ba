package dev.defacto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Only text is compared here. No address is opened. */
class NamedDownloadTest {
    private static SourceSpec source(String keys) {
        return StudyParser.options("{" + keys + "}", SourceSpec.class);
    }

    @Test
    void aNameSuppliesWhatTheStudyLeavesOut() {
        SourceSpec ecb = source("download: ecb");
        assertThat(ecb.url()).endsWith("/stats/eurofxref/eurofxref-hist.zip");
        assertThat(ecb.file()).isEqualTo("data/eurofxref-hist.zip");
        assertThat(ecb.citation()).contains("European Central Bank");
        assertThat(ecb.licence()).contains("source named");
        assertThat(source("download: ecb, file: own.zip, citation: Mine"))
                .extracting(SourceSpec::file, SourceSpec::citation)
                .containsExactly("own.zip", "Mine");
        assertThat(source("download: bis-monthly").where())
                .isEqualTo(Map.of("FREQ", List.of("M"), "COLLECTION", List.of("E")));
        assertThat(source("download: bis-monthly, averages: true, where: {REF_AREA: TH}")
                        .where())
                .isEqualTo(Map.of("FREQ", List.of("M"), "COLLECTION", List.of("A"), "REF_AREA", List.of("TH")));
        assertThat(source("download: worldbank:FI.RES.TOTL.CD").url())
                .endsWith("/indicator/FI.RES.TOTL.CD?format=json&per_page=30000");
        assertThat(source("download: worldbank:DPANUSSPB").url()).contains("source=15");
    }

    @Test
    void anUnknownNameListsTheChoices() {
        for (String name : List.of("fred", "worldbank:../x")) {
            assertThatThrownBy(() -> source("download: " + name))
                    .hasMessageContaining("The choices are ecb, bis-daily");
        }
    }

    @Test
    void keysAreFoundAndMasked() {
        assertThat(Credentials.masked("https://me:word@example.org/x?id=1&api_key=abc&token=${env.T}"))
                .isEqualTo("https://me:***@example.org/x?id=1&api_key=***&token=${env.T}");
        assertThat(
                        Credentials.writtenIn(
                                source(
                                        "file: f, url: 'https://example.org/?apikey=${env.K}', headers: {Accept: text/csv, Authorization: Bearer abc}")))
                .containsExactly("abc");
    }
}
