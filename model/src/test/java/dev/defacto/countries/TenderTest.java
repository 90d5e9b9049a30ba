package dev.defacto.countries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.defacto.data.Nations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TenderTest {
    @ParameterizedTest
    @CsvSource({
        "DEU,1998,DEM,OWN",
        "DEU,1999,EUR,UNION",
        "GRC,2000,GRD,OWN",
        "BEN,1970,XOF,UNION",
        "GRD,2000,XCD,UNION",
        "ECU,1999,ECS,OWN",
        "ECU,2000,USD,FOREIGN",
        "SLV,2001,USD,FOREIGN",
        "MNE,2001,DEM,FOREIGN",
        "MNE,2010,EUR,FOREIGN",
        "ZWE,2012,USD,FOREIGN",
        "USA,1970,USD,OWN",
        "SXM,2015,ANG,UNION"
    })
    void aCountryHasTheMoneyOfItsHistory(String country, int year, String currency, Tender.Status status) {
        assertThat(Tender.of(Nations.withCode(country).orElseThrow(), year)).contains(new Tender(currency, status));
    }

    @Test
    void everyCountryHasOneRegion() {
        assertThat(Regions.countries()).hasSize(243).doesNotHaveDuplicates();
        assertThat(Tender.members("XOF", 2000)).hasSize(8);
        assertThat(Regions.groupings().get("continent").of("EUR", 2010)).containsExactly("Europe");
    }
}
