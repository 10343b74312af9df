package pl.zdroj.platform.values;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** The number that KSeF gives an invoice. */
public final class KsefNumber {
    public static final Pattern FORM = Pattern.compile("[0-9]{10}-[0-9]{8}-[0-9A-F]{12}-[0-9A-F]{2}");

    private static final int CRC_POLYNOMIAL = 0x107;

    private KsefNumber() {}

    public static boolean isSound(String ksefNumber) {
        return FORM.matcher(ksefNumber).matches() && hasRightChecksum(ksefNumber);
    }

    /** Whether the last two of its 35 characters are the CRC-8 of the first 32. A collective identifier ends in the same way. */
    public static boolean hasRightChecksum(String ksefNumber) {
        int crc = 0;
        for (int i = 0; i < 32; i++) {
            crc ^= ksefNumber.charAt(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = crc >= 0x80 ? (crc << 1) ^ CRC_POLYNOMIAL : crc << 1;
            }
        }
        return crc == HexFormat.fromHexDigits(ksefNumber.substring(33));
    }
}
