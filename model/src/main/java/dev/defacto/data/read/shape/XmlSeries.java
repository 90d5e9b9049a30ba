package dev.defacto.data.read.shape;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.data.read.container.Content;
import dev.defacto.data.read.container.Xml;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * SDMX's XML, read as it streams past. The ECB's reference rates are a {@code <Cube time=…>} holding
 * {@code <Cube currency=… rate=…/>}, per euro. The compact form, in which the Federal Reserve publishes its releases, is a
 * {@code <Series …>} holding {@code <Obs TIME_PERIOD=… OBS_VALUE=…/>}.
 */
public final class XmlSeries {
    private static final String FEDERAL_RESERVE_NAME = "seriesname";

    private final Observations observations;
    private final Map<String, RawSeries> byCurrency = new HashMap<>();
    private int date = -1;

    /** Absent while the study's filter rules the current one out. */
    private @Nullable RawSeries current;

    private XmlSeries(Observations observations) {
        this.observations = observations;
    }

    public static Observations read(Content content, SourceSpec spec, Location file) {
        Sheet empty = new Sheet("", content.sdmx() ? "SDMX XML" : "XML", Sheet.WORKBOOK, List.of());
        XmlSeries reader = new XmlSeries(new Observations(empty, spec, file));
        Xml.forEachElement(content.xml(), file, reader::element);
        if (content.sdmx()
                && reader.observations.all().isEmpty()
                && !spec.where().isEmpty()) {
            throw new Refusal(spec.origin().at("where"), "no series of the file has these attributes.");
        }
        return reader.observations;
    }

    private void element(XMLStreamReader xml) {
        if (xml.getLocalName().equals("Cube") && xml.getAttributeCount() > 0) {
            cube(xml);
        } else if (xml.getLocalName().equals("Series")) {
            SeriesLabel label = label(xml);
            current = RowFilter.keeps(label, observations.spec) ? observations.series(label) : null;
        } else if (xml.getLocalName().equals("Obs") && current != null) {
            add(xml, current);
        }
    }

    private void cube(XMLStreamReader xml) {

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
            observations.add(byCurrency.computeIfAbsent(currency, this::perEuro), date, value.strip(), line);
        }
    }

    private RawSeries perEuro(String currency) {
        return observations.series(
                new SeriesLabel(currency, List.of(currency), Map.of("currency", currency, "currencydenom", "EUR")));
    }

    private static SeriesLabel label(XMLStreamReader xml) {
        Map<String, String> fields = new LinkedHashMap<>();
        IntStream.range(0, xml.getAttributeCount())
                .forEach(i -> fields.put(SeriesLabel.key(xml.getAttributeLocalName(i)), xml.getAttributeValue(i)));
        String codes = fields.values().stream()
                .filter(code -> code.matches("[A-Z][A-Z0-9_]*"))
                .collect(Collectors.joining("."));
        return new SeriesLabel(fields.getOrDefault(FEDERAL_RESERVE_NAME, codes), List.copyOf(fields.values()), fields);
    }

    /** The Federal Reserve writes -9999 under any status but A. */
    private void add(XMLStreamReader xml, RawSeries series) {
        int line = xml.getLocation().getLineNumber();
        String period = Xml.attribute(xml, "TIME_PERIOD");
        String value = Xml.attribute(xml, "OBS_VALUE");
        if (period == null) {
            throw new Refusal(
                    observations.file.atLine(line),
                    "this observation has no attribute TIME_PERIOD. Of SDMX's XML only the compact form is read; download the data as CSV.");
        }
        if (value != null
                && (!series.label().fields().containsKey(FEDERAL_RESERVE_NAME)
                        || "A".equals(requireNonNullElse(Xml.attribute(xml, "OBS_STATUS"), "A")))) {
            observations.add(series, observations.date(PeriodText.lastDay(period), line), value, line);
        }
    }
}
