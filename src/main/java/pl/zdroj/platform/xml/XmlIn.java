package pl.zdroj.platform.xml;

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
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.lang3.StringUtils;
import org.codehaus.stax2.XMLInputFactory2;
import pl.zdroj.platform.table.Limits;
import pl.zdroj.platform.text.Refusal;

/** Streams through a document, holding only the wanted elements, one at a time. */
public final class XmlIn {
    private static final int DEEPEST = 100;

    /** Of one tag or one text. */
    private static final long MOST_BYTES_AT_ONCE = Limits.MEGABYTE;

    /** Of one wanted element, which is held whole. A bank's entry with 30,000 payments fits. */
    private static final long MOST_BYTES_HELD = 32 * Limits.MEGABYTE;

    private static final int MOST_ELEMENTS_HELD = 700_000;

    private final LimitedInput in;
    private final XMLStreamReader xml;
    private long heldFrom;
    private int held;

    private XmlIn(LimitedInput in, XMLStreamReader xml) {
        this.in = in;
        this.xml = xml;
    }

    /** The parser gathers a text of any length before it tells of it, so the limit has to be on what it may read. */
    private static final class LimitedInput extends ProxyInputStream {
        private long read;
        private long allowed = MOST_BYTES_AT_ONCE;

        LimitedInput(InputStream in) {
            super(in);
        }

        @Override
        protected void afterRead(int count) {
            read += Math.max(0, count);
            if (read > allowed) {
                throw new TooLarge();
            }
        }
    }

    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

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
            LimitedInput limited = new LimitedInput(in);
            new XmlIn(limited, factory.createXMLStreamReader(limited)).each(wanted, listener);
        } catch (TooLarge e) {
            throw Refusal.of(
                    "xml.too_large",
                    name,
                    MOST_BYTES_AT_ONCE / Limits.MEGABYTE,
                    MOST_BYTES_HELD / Limits.MEGABYTE,
                    MOST_ELEMENTS_HELD);
        } catch (XMLStreamException e) {
            throw Refusal.of(
                    "xml.unreadable",
                    name,
                    StringUtils.abbreviate(StringUtils.normalizeSpace(String.valueOf(e.getMessage())), 300));
        }
    }

    private void each(Set<String> wanted, Listener listener) throws XMLStreamException {
        int depth = 0;
        while (xml.hasNext()) {
            heldFrom = in.read;
            held = 0;
            int event = next(depth);
            int line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.START_ELEMENT && wanted.contains(xml.getLocalName())) {
                listener.element(element(depth), line);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                listener.ended(xml.getLocalName(), line);
            }
        }
    }

    private int next(int depth) throws XMLStreamException {
        in.allowed = Math.min(in.read + MOST_BYTES_AT_ONCE, heldFrom + MOST_BYTES_HELD);
        int event = xml.next();
        if (depth > DEEPEST || event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw new XMLStreamException("nested too deeply, or with an entity", xml.getLocation());
        }
        return event;
    }

    private Element element(int depth) throws XMLStreamException {
        if (++held > MOST_ELEMENTS_HELD) {
            throw new TooLarge();
        }
        String name = xml.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<Element> children = new ArrayList<>();
        for (int event = next(depth); event != XMLStreamConstants.END_ELEMENT; event = next(depth)) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(depth + 1));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
            if (text.length() > MOST_BYTES_AT_ONCE && children.isEmpty()) {
                throw new TooLarge();
            }
        }
        return new Element(name, Map.copyOf(attributes), text.toString().strip(), List.copyOf(children));
    }
}
