package pl.zdroj.delivery.ksef.client;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;

/** Word that the certificate for KSeF runs out soon, or has. */
public record CertificateEnd(boolean past, Text message) {
    private static final Duration NOTICE = Duration.ofDays(30);

    /** None also if it cannot be read here, as without its password: sending says why. */
    public static Optional<CertificateEnd> near(KsefSettings settings, Map<String, String> environment, Instant now) {
        if (!(settings.login() instanceof KsefSettings.ByCertificate login)) {
            return Optional.empty();
        }
        Instant end;
        try {
            end = Credentials.certificate(login, environment).getNotAfter().toInstant();
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
        boolean past = end.isBefore(now);
        Text message = Text.of(
                past ? "ksef.certificate_ended" : "ksef.certificate_ends", LocalDate.ofInstant(end, Days.POLAND));
        return end.isAfter(now.plus(NOTICE)) ? Optional.empty() : Optional.of(new CertificateEnd(past, message));
    }
}
