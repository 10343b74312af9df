package pl.zdroj.invoicing;

import java.net.URI;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * What KSeF gave a document.
 *
 * @param hash of the file that it accepted
 * @param link where anybody can check the invoice
 */
public record KsefStamp(String number, String ksefNumber, String hash, String link) {
    public static final Pattern KSEF_NUMBER = Pattern.compile("[0-9]{10}-[0-9]{8}-[0-9A-F]{12}-[0-9A-F]{2}");
    public static final String LIVE_SITE = "https://qr.ksef.mf.gov.pl";

    private static final int CRC_POLYNOMIAL = 0x107;

    /** Whether the last two characters are the CRC-8 of the first 32. */
    public static boolean isSound(String ksefNumber) {
        if (!KSEF_NUMBER.matcher(ksefNumber).matches()) {
            return false;
        }
        int crc = 0;
        for (int i = 0; i < 32; i++) {
            crc ^= ksefNumber.charAt(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = crc >= 0x80 ? (crc << 1) ^ CRC_POLYNOMIAL : crc << 1;
            }
        }
        return crc == HexFormat.fromHexDigits(ksefNumber.substring(33));
    }

    public static KsefStamp of(String number, LocalDate issued, String ksefNumber, String hash, URI site) {
        String link = String.join(
                "/",
                site.toString(),
                "invoice",
                ksefNumber.substring(0, 10),
                issued.format(DateTimeFormatter.ofPattern("dd-MM-uuuu")),
                Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(Base64.getDecoder().decode(hash)));
        return new KsefStamp(number, ksefNumber, hash, link);
    }

    /** False for a number from one of the Ministry's trial systems, which has no legal effect. */
    public boolean isLive() {
        return link.startsWith(LIVE_SITE + "/");
    }
}
