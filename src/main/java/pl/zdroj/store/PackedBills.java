package pl.zdroj.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import pl.zdroj.rating.Bill;
import pl.zdroj.values.StoredAs;
import pl.zdroj.values.Zlib;

/** How a bill is stored: as deflated JSON, with named fields and the number of its format. */
final class PackedBills {
    /** Format 1, of release 0.1.0, is a bare array. */
    private static final int FORMAT = 2;

    private PackedBills() {}

    @StoredAs("format bill")
    private record Stored(int format, Bill bill) {}

    static byte[] pack(Bill bill) {
        return Zlib.deflate(Json.MAPPER.writeValueAsBytes(new Stored(FORMAT, bill)));
    }

    static Bill unpack(byte[] packed) {
        String json = new String(Zlib.inflate(packed), UTF_8);
        return json.startsWith("[")
                ? Json.read(json, Bill.class)
                : Json.read(json, Stored.class).bill();
    }
}
