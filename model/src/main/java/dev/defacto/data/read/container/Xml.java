package dev.defacto.data.read.container;

import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import java.io.StringReader;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Opens XML data with DTDs off, so that a file can neither read other files nor expand without end. */
public final class Xml {
    private Xml() {}

    /** A reader at the root element. */
    public static XMLStreamReader open(String text, Location file) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw new Refusal(
                        file.atLine(xml.getLocation().getLineNumber()),
                        "the XML has a DOCTYPE, which is not read because its entities can pull in other files. Remove it.");
            }
        }
        return xml;
    }

    /** Stops at the start of each element inside the root. */
    public static void forEachElement(String text, Location file, Consumer<XMLStreamReader> action) {
        try {
            XMLStreamReader xml = open(text, file);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    action.accept(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw malformed(e, file);
        }
    }

    /** The current element's attribute in any namespace. The reader's own search looks the name up in a table each time. */
    public static @Nullable String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    static Refusal malformed(XMLStreamException e, Location file) {
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new Refusal(
                file.atLine(e.getLocation() == null ? 0 : e.getLocation().getLineNumber()),
                "the XML is damaged or truncated. Download it again. (" + cause + ")");
    }
}
