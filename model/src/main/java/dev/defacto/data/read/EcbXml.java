package dev.defacto.data.read;

import dev.defacto.data.Quote;
import dev.defacto.spec.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The ECB's reference rates: {@code <Cube time=…>} holding {@code <Cube currency=… rate=…/>}, per euro. */
final class EcbXml {
    private final Observations observations;
    private final Map<String, RawSeries> series = new HashMap<>();
    private int date = -1;

    private EcbXml(Observations observations) {
        this.observations = observations;
    }

    static void read(String text, Observations observations) throws XMLStreamException {
        EcbXml reader = new EcbXml(observations);
        reader.parse(Xml.open(EcbPlainDays.take(text, reader::addDay), observations.file));
    }

    private void addDay(String day, int line, List<EcbPlainDays.Rate> rates) {
        date = observations.date(day, line);
        for (EcbPlainDays.Rate rate : rates) {
            add(rate.currency(), rate.value(), rate.line());
        }
    }

    private void parse(XMLStreamReader xml) throws XMLStreamException {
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
                add(currency, value.strip(), line);
            }
        }
    }

    private void add(String currency, String value, int line) {
        RawSeries column = series.get(currency);
        if (column == null) {
            column = observations.series(Heading.rate(currency, new Quote(currency, "EUR"), "ECB"));
            series.put(currency, column);
        }
        observations.add(column, date, value, line);
    }
}
