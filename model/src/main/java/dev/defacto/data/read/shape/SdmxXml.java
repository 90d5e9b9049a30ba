package dev.defacto.data.read.shape;

import static java.util.Objects.requireNonNullElse;

import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.data.read.container.Xml;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** SDMX's compact XML, as the Federal Reserve publishes its releases: {@code <Series …>} holding {@code <Obs TIME_PERIOD=… OBS_VALUE=…/>}. */
public final class SdmxXml {
    private static final String FEDERAL_RESERVE_NAME = "seriesname";

    private final Observations observations;

    /** Absent while the study's filter rules the current one out. */
    private @Nullable RawSeries current;

    private SdmxXml(Observations observations) {
        this.observations = observations;
    }

    public static Observations read(String text, SourceSpec spec, Location file) {
        Observations observations = new Observations(new Sheet("", "SDMX XML", Sheet.WORKBOOK, List.of()), spec, file);
        Xml.forEachElement(text, file, new SdmxXml(observations)::element);
        if (observations.all().isEmpty() && !spec.where().isEmpty()) {
            throw new Refusal(spec.origin().at("where"), "no series of the file has these attributes.");
        }
        return observations;
    }

    private void element(XMLStreamReader xml) {
        if (xml.getLocalName().equals("Series")) {
            SeriesLabel label = label(xml);
            current = RowFilter.keeps(label, observations.spec) ? observations.series(label) : null;
        } else if (xml.getLocalName().equals("Obs") && current != null) {
            add(xml, current);
        }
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
