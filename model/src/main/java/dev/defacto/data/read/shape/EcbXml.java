package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.Sheet;
import dev.defacto.data.read.container.Xml;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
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
        EcbXml reader = new EcbXml(observations);
        try {
            reader.parse(Xml.open(text, file));
        } catch (XMLStreamException e) {
            throw Xml.malformed(e, file);
        }
        return observations;
    }

    private void parse(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("Cube")) {
                cube(xml);
            }
        }
    }

    private void cube(XMLStreamReader xml) {
        if (xml.getAttributeCount() == 0) {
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
            add(currency, value.strip(), line);
        }
    }

    private void add(String currency, String value, int line) {
        RawSeries column = series.get(currency);
        if (column == null) {
            column = observations.series(new SeriesLabel(
                    currency, List.of(currency), Map.of("currency", currency, "currencydenom", "EUR"), 0, 0, 0));
            series.put(currency, column);
        }
        observations.add(column, date, value, line);
    }
}
