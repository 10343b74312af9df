package pl.zdroj.register.history;

import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Zlib;
import pl.zdroj.rating.bill.Bill;

/** How a bill is stored: as deflated JSON, with named fields and the number of its format. */
final class PackedBills {

    private static final int FORMAT = 2;

    private PackedBills() {}

    @StoredAs("format bill")
    private record Stored(int format, Bill bill) {}

    static byte[] pack(Bill bill) {
        return Zlib.deflate(Json.MAPPER.writeValueAsBytes(new Stored(FORMAT, bill)));
    }

    static Bill unpack(byte[] packed) {
        return Json.unpack(packed, Stored.class).bill();
    }
}
