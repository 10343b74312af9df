package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A minimal ICC version 2 profile with sRGB's primaries and a gamma of 2.2, which PDF/A needs as its output intent. Java's
 * own is fifteen times the size and differs between its releases, which would change every file's bytes.
 */
final class SrgbProfile {
    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 12;
    private static final int[] D50 = {0xf6d6, 0x10000, 0xd32d};

    private SrgbProfile() {}

    static byte[] bytes() {
        Map<String, byte[]> tags = new LinkedHashMap<>();
        tags.put("desc", tag("desc", 88).putInt(5).put(ascii("sRGB")).array());
        tags.put("cprt", tag("text", 4).put(ascii("CC0")).array());
        tags.put("wtpt", xyz(D50));
        tags.put("rXYZ", xyz(0x6fa2, 0x38f5, 0x0390));
        tags.put("gXYZ", xyz(0x6299, 0xb785, 0x18da));
        tags.put("bXYZ", xyz(0x24a0, 0x0f84, 0xb6cf));
        Stream.of("rTRC", "gTRC", "bTRC")
                .forEach(curve -> tags.put(
                        curve, tag("curv", 8).putInt(1).putShort((short) 0x0233).array()));
        int offset = HEADER_BYTES + Integer.BYTES + TAG_BYTES * tags.size();
        ByteBuffer profile = ByteBuffer.allocate(
                offset + tags.values().stream().mapToInt(tag -> tag.length).sum());
        profile.putInt(profile.capacity()).putInt(0).putInt(0x02100000).put(ascii("mntrRGB XYZ "));
        profile.putShort((short) 2026)
                .putShort((short) 1)
                .putShort((short) 1)
                .position(36)
                .put(ascii("acsp"));
        profile.position(68)
                .putInt(D50[0])
                .putInt(D50[1])
                .putInt(D50[2])
                .position(HEADER_BYTES)
                .putInt(tags.size());
        for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
            profile.put(ascii(tag.getKey())).putInt(offset).putInt(tag.getValue().length);
            offset += tag.getValue().length;
        }
        tags.values().forEach(profile::put);
        return profile.array();
    }

    private static byte[] xyz(int... fixedPoint) {
        return tag("XYZ ", 12)
                .putInt(fixedPoint[0])
                .putInt(fixedPoint[1])
                .putInt(fixedPoint[2])
                .array();
    }

    private static ByteBuffer tag(String type, int contentBytes) {
        return ByteBuffer.allocate(8 + contentBytes).put(ascii(type)).putInt(0);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(US_ASCII);
    }
}
