package pl.zdroj.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.rating.Bill;
import pl.zdroj.rating.Line;
import pl.zdroj.values.Zlib;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;

/** How a bill is stored: as positional JSON, deflated. */
final class PackedBills {
    private static final int PLACE_OF_LINES = Stream.of(Bill.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList()
            .indexOf("lines");
    private static final ObjectReader LINES =
            Json.POSITIONAL.readerForListOf(Line.class).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private PackedBills() {}

    static byte[] pack(Bill bill) {
        return Zlib.deflate(Json.POSITIONAL.writeValueAsBytes(bill));
    }

    static Bill unpack(byte[] packed) {
        return Json.POSITIONAL.readValue(new String(Zlib.inflate(packed), UTF_8), Bill.class);
    }

    /** A bill's lines, with the working before them skipped and that after them unread. */
    static List<Line> unpackLines(byte[] packed) {
        try (JsonParser bill = Json.POSITIONAL.createParser(new String(Zlib.inflate(packed), UTF_8))) {
            bill.nextToken();
            for (int place = 0; place < PLACE_OF_LINES; place++) {
                bill.nextToken();
                bill.skipChildren();
            }
            bill.nextToken();
            return LINES.readValue(bill);
        }
    }
}
