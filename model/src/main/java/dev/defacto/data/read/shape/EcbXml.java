package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.Sheet;
import dev.defacto.data.read.container.Xml;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;

/** The ECB's reference rates: {@code <Cube time=…>} holding {@code <Cube currency=… rate=…/>}, per euro. */
public final class EcbXml {
    private final Observations observations;
    private final Map<String, RawSeries> series = new HashMap<>();
    private int date = -1;

    private EcbXml(Observations observations) {
        this.observations = observations;
    }

    public static Observations read(String text, SourceSpec spec, Location file) {
        Observations observations = new Observations(new Sheet("", "XML", Sheet.WORKBOOK, List.of()), spec, file);
        Xml.forEachElement(text, file, new EcbXml(observations)::cube);
        return observations;
    }

    private void cube(XMLStreamReader xml) {
        if (!xml.getLocalName().equals("Cube") || xml.getAttributeCount() == 0) {
            return;
        }
        int line = xml.getLocation().getLineNumber();
        String currency = Xml.attribute(xml, "currency");
        String value = Xml.attribute(xml, currency == null ? "time" : "rate");
        if (value == null || (currency != null && date < 0)) {
            throw new Refusal(
                    observations.file.atLine(line),
                    "a Cube needs either 'time', or 'currency' and 'rate' within a dated Cube. Download the file again.");
        }
        if (currency == null) {
            date = observations.date(value, line);
        } else {
            observations.add(series.computeIfAbsent(currency, this::perEuro), date, value.strip(), line);
        }
    }

    private RawSeries perEuro(String currency) {
        return observations.series(
                new SeriesLabel(currency, List.of(currency), Map.of("currency", currency, "currencydenom", "EUR")));
    }
}
