package pl.zdroj.invoicing.documents;

import java.net.URI;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Optional;
import pl.zdroj.platform.table.Dates;

/**
 * What KSeF gave a document.
 *
 * @param hash of the file that it accepted
 * @param link where anybody can check the invoice
 */
public record KsefStamp(String number, String ksefNumber, String hash, String link) {
    public static final String LIVE_SITE = "https://qr.ksef.mf.gov.pl";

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

    /** The day on which KSeF got the file, which is the second part of its number. */
    public Optional<LocalDate> arrived() {
        return Dates.parse(ksefNumber.replaceFirst("[0-9]+-(....)(..)(..)-.*", "$1-$2-$3"));
    }

    /** False for a number from one of the Ministry's trial systems, which has no legal effect. */
    public boolean isLive() {
        return link.startsWith(LIVE_SITE + "/");
    }
}
