package dev.defacto.plugin.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.defacto.spec.Location;
import org.junit.jupiter.api.Test;

class PomTextTest {
    private static final Location FILE = new Location("pom.xml", 0);
    private static final String POM = """
            <?xml version="1.0"?>
            <project xmlns="http://maven.apache.org/POM/4.0.0"
                     note='a > b'>
              <name>Złoty &amp; <![CDATA[<version>]]></name>
              <packaging>pom</packaging>
              <properties><defacto.version>0.1.0</defacto.version></properties>
              <!-- <pluginRepositories><pluginRepository><url>defacto-repository</url> -->
              <pluginRepositories/>
              <build><plugins>
                <plugin><artifactId>other</artifactId><version>7</version></plugin>
                <plugin>
                  <artifactId> defacto-maven-plugin </artifactId>
                  <version>${defacto.version}</version>
                  <dependencies><dependency><version>8</version></dependency></dependencies>
                  <executions><execution><goals><goal>bundle</goal></goals></execution></executions>
                </plugin>
              </plugins></build>
            </project>
            """;

    private static PomText read(String pom) {
        return new PomText(pom.getBytes(UTF_8), FILE);
    }

    private static String upgraded(String pom) {
        return new String(
                read(pom)
                        .withVersion("9.0.0")
                        .withOwnPackaging()
                        .withCarriedPlugin()
                        .bytes(),
                UTF_8);
    }

    @Test
    void changesOnlyWhatItMustAndOnlyOnce() {
        String expected = POM.replace("0.1.0", "9.0.0")
                .replace(">pom<", ">defacto<")
                .replace("<pluginRepositories/>", "")
                .replace("<executions>", "<extensions>true</extensions>\n        <executions>")
                .replace("</project>", """

                          <pluginRepositories>
                            <pluginRepository>
                              <id>defacto-carried</id>
                              <url>file:///${project.basedir}/defacto-repository</url>
                              <releases><checksumPolicy>fail</checksumPolicy></releases>
                            </pluginRepository>
                          </pluginRepositories>
                        </project>""");
        assertThat(upgraded(POM)).isEqualTo(expected);
        assertThat(upgraded(expected)).isEqualTo(expected);
        assertThat(upgraded(POM.replace("\n", "\r\n"))).isEqualTo(expected.replace("\n", "\r\n"));
        assertThat(upgraded("\uFEFF" + POM)).isEqualTo("\uFEFF" + expected);
    }

    @Test
    void joinsTheAuthorsRepositoriesAndLeavesAnAggregatorItsPackaging() {
        String own = "<pluginRepositories><pluginRepository><url>mine</url></pluginRepository></pluginRepositories>";
        String pom = POM.replace("<pluginRepositories/>", own + "<modules><module>a</module></modules>");
        assertThat(upgraded(pom))
                .containsSubsequence("mine", "defacto-carried", "</pluginRepositories><modules>")
                .contains("<packaging>pom<")
                .doesNotContain("extensions");
    }

    @Test
    void keepsBytesThatAreNotUtf8() {
        byte[] pom = POM.replace("Złoty", "Sévérité").getBytes(ISO_8859_1);
        assertThat(new String(new PomText(pom, FILE).withCarriedPlugin().bytes(), ISO_8859_1))
                .contains("Sévérité");
    }

    @Test
    void saysWhatItCannotEdit() {
        assertThatThrownBy(() -> upgraded(POM.replace("defacto.version>", "other>")))
                .hasMessageContaining("pom.xml:13: the plugin's version is a property that this POM does not set");
        assertThatThrownBy(() -> upgraded(POM.replace("defacto-maven-plugin", "another")))
                .hasMessageContaining("states no version");
        assertThatThrownBy(new PomText(POM.getBytes(UTF_16), FILE)::withCarriedPlugin)
                .hasMessageContaining("not a POM in UTF-8");
    }
}
