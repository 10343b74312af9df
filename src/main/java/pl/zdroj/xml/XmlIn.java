package pl.zdroj.xml;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.codehaus.stax2.XMLInputFactory2;
import pl.zdroj.text.Refusal;

/** Streams through a document, holding only the wanted elements, one at a time. */
public final class XmlIn {
    private static final int DEEPEST = 100;

    private XmlIn() {}

    /** Hears of what the reader meets. */
    @FunctionalInterface
    public interface Listener {
        void element(Element element, int line);

        /** The end of any other element. */
        default void ended(String name, int line) {}
    }

    /** @param name what messages call the document
     * @throws Refusal if it is not XML */
    public static void each(InputStream in, String name, Set<String> wanted, Listener listener) {
        XMLInputFactory factory = new InputFactoryImpl();
        // Lazily, a fault in a text would surface later, as an unchecked exception.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                int event = xml.next();
                int line = xml.getLocation().getLineNumber();
                if (event == XMLStreamConstants.START_ELEMENT && wanted.contains(xml.getLocalName())) {
                    listener.element(element(xml, 0), line);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    listener.ended(xml.getLocalName(), line);
                }
            }
        } catch (XMLStreamException e) {
            throw Refusal.of(
                    "xml.unreadable",
                    name,
                    StringUtils.abbreviate(StringUtils.normalizeSpace(String.valueOf(e.getMessage())), 300));
        }
    }

    private static Element element(XMLStreamReader xml, int depth) throws XMLStreamException {
        String name = xml.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<Element> children = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (depth > DEEPEST || event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("nested too deeply, or with an entity", xml.getLocation());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(xml, depth + 1));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new Element(name, attributes, text.toString().strip(), children);
    }
}
