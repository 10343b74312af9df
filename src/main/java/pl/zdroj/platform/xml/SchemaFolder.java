package pl.zdroj.platform.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/** One of the Ministry's schemas, with the files that it imports beside it. Nothing is fetched. */
public final class SchemaFolder {
    /** Java refuses these counts, or hangs on them. Whoever validates checks them in code. */
    private static final Pattern LARGE_COUNT = Pattern.compile("maxOccurs=\"[0-9]{4,}\"");

    private final Schema schema;

    /** @throws Refusal unless the folder has a whole schema for the namespace */
    public SchemaFolder(Path folder, String namespace) {
        Map<String, String> files = new TreeMap<>();
        for (Path file : FileNames.list(folder)) {
            if (FileNames.extension(file).equals("xsd")) {
                files.put(FileNames.name(file), read(file));
            }
        }
        String main = files.values().stream()
                .filter(text -> text.contains("targetNamespace=\"" + namespace + "\""))
                .findFirst()
                .orElseThrow(() -> Refusal.of("xml.no_schema", folder, namespace));
        try {
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setResourceResolver((type, space, publicId, location, base) -> {
                String name = location.substring(location.lastIndexOf('/') + 1);
                LSInput input = inputs.createLSInput();
                input.setSystemId("urn:schema:" + name);
                input.setStringData(Optional.ofNullable(files.get(name))
                        .orElseThrow(() -> Refusal.of("xml.no_schema", folder, name)));
                return input;
            });
            schema = factory.newSchema(new StreamSource(new StringReader(main)));
        } catch (SAXException | ParserConfigurationException e) {
            throw Refusal.of("xml.unreadable", folder, Causes.of(e));
        }
    }

    private static String read(Path file) {
        try {
            return LARGE_COUNT
                    .matcher(Files.readString(file).replace("\ufeff", ""))
                    .replaceAll("maxOccurs=\"unbounded\"");
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", file, Causes.of(e));
        }
    }

    /** The first way in which the document breaks the schema. */
    public Optional<String> violation(byte[] xml) {
        try {
            schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(xml)));
            return Optional.empty();
        } catch (SAXException | IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
