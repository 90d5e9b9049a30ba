package dev.defacto.data.read;

import dev.defacto.data.Quote;
import dev.defacto.spec.Refusal;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The ECB's reference rates: {@code <Cube time=…>} holding {@code <Cube currency=… rate=…/>}, per euro. */
final class EcbXml {
    private EcbXml() {}

    static void read(XMLStreamReader xml, Observations observations) throws XMLStreamException {
        Map<String, RawSeries> series = new HashMap<>();
        int date = -1;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT
                    || !xml.getLocalName().equals("Cube")
                    || xml.getAttributeCount() == 0) {
                continue;
            }
            int line = xml.getLocation().getLineNumber();
            String currency = xml.getAttributeValue(null, "currency");
            String value = xml.getAttributeValue(null, currency == null ? "time" : "rate");
            if (value == null || (currency != null && date < 0)) {
                throw new Refusal(
                        observations.file.atLine(line),
                        "a Cube needs either 'time', or 'currency' and 'rate' within a dated Cube. Download the file again.");
            }
            if (currency == null) {
                date = observations.date(value, line);
            } else {
                RawSeries column = series.computeIfAbsent(
                        currency, code -> observations.series(Heading.rate(code, new Quote(code, "EUR"), "ECB")));
                observations.add(column, date, value.strip(), line);
            }
        }
    }
}
