package dev.defacto.data.read.shape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.read.Reading;
import dev.defacto.spec.Refusal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EcbXmlTest {
    private static final String FILE = """
            <?xml version="1.0"?>
            <g:Envelope xmlns:g="g">
            <Cube>
              <Cube time="2020-01-06"><Cube currency="USD" rate="1.5"/><Cube currency="JPY" rate="120"/></Cube>
              <Cube time="2020-01-03">
                <Cube currency="USD" rate="1.6"/>
              </Cube>
              <Cube time="2020-01-02"><Cube currency="USD" rate="1.25"/></Cube>
            </Cube>
            </g:Envelope>
            """;

    @TempDir
    Path folder;

    private String outcome(String text) {
        try {
            return Reading.rates(new Reading(folder).read(text, ""), "USD", "EUR");
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }

    @Test
    void readsDaysInAnyOrder() {
        assertThat(outcome(FILE)).isEqualTo("2020-01-02=1.25 2020-01-03=1.6 2020-01-06=1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aFileThatIsCutAnywhereIsRefused(String lineEnd) {
        String file = FILE.strip().replace("\n", lineEnd);
        for (int at = file.indexOf("<Cube>"); at < file.length(); at++) {
            assertThat(outcome(file.substring(0, at))).doesNotContain("=1.").contains("XML");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<!--%s-->", "<![CDATA[%s]]>", "<?old %s?>"})
    void ignoresDaysThatAreOnlyText(String wrapper) {
        String hidden = wrapper.formatted("<Cube><Cube time=\"1999-01-04\"><Cube currency=\"USD\" rate=\"9\"/></Cube>");
        assertThat(outcome(FILE.replace("<Cube>", hidden + "<Cube>"))).isEqualTo(outcome(FILE));
        assertThat(outcome(FILE.replace("<Cube>", "<Cube>" + hidden))).isEqualTo(outcome(FILE));
    }
}
