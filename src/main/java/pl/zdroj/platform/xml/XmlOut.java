package pl.zdroj.platform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;

/** Writes indented XML as it goes. An element with no value is left out. */
public final class XmlOut {
    /** What XML 1.0 or KSeF forbids: controls, non-characters and halves of a surrogate pair. */
    public static final Pattern BANNED =
            Pattern.compile("[\\p{Cs}\\p{IsNoncharacter_Code_Point}\\p{Cc}&&[^\\t\\n\\r]]");

    private final XMLStreamWriter xml;
    private int depth;

    private interface Step {
        void take() throws XMLStreamException;
    }

    private XmlOut(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void write(Writer out, String root, String namespace, Consumer<XmlOut> content) {
        attempt(() -> {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            XmlOut document = new XmlOut(xml);
            xml.writeStartDocument("UTF-8", "1.0");
            document.group(root, () -> {
                attempt(() -> xml.writeDefaultNamespace(namespace));
                content.accept(document);
            });
            xml.writeCharacters("\n");
            xml.flush();
        });
    }

    public static byte[] bytes(String root, String namespace, Consumer<XmlOut> content) {
        StringWriter text = new StringWriter();
        write(text, root, namespace, content);
        return text.toString().getBytes(UTF_8);
    }

    /** @param attributes names and values in turn */
    public XmlOut group(String name, Runnable content, String... attributes) {
        open(name, attributes);
        depth++;
        content.run();
        depth--;
        attempt(() -> {
            xml.writeCharacters("\n" + " ".repeat(depth));
            xml.writeEndElement();
        });
        return this;
    }

    public XmlOut value(String name, @Nullable Object value, String... attributes) {
        String text = text(value);
        if (!text.isEmpty()) {
            open(name, attributes);
            attempt(() -> {
                xml.writeCharacters(text);
                xml.writeEndElement();
            });
        }
        return this;
    }

    private void open(String name, String... attributes) {
        attempt(() -> {
            xml.writeCharacters("\n" + " ".repeat(depth));
            xml.writeStartElement(name);
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i], attributes[i + 1]);
            }
        });
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Money money) {
            return money.zloty().toPlainString();
        } else if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return value == null
                ? ""
                : BANNED.matcher(value.toString()).replaceAll("").strip();
    }

    private static void attempt(Step step) {
        try {
            step.take();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }
}
