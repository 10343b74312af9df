package pl.zdroj.delivery.channels;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import pl.zdroj.delivery.ksef.client.KsefSettings;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.values.Days;
import pl.zdroj.tariffs.model.Delivery;

/**
 * The job's settings as one send has read them.
 *
 * @param nip the seller's
 */
public record SendSettings(
        DeliverySettings channels,
        boolean rehearsal,
        String nip,
        Path output,
        CsvStyle csv,
        Map<String, String> environment,
        Clock clock) {
    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Days.POLAND);
    }

    public KsefSettings ksef() {
        return channels.ksef();
    }

    public boolean isConfigured(Delivery channel) {
        return switch (channel) {
            case PAPER -> true;
            case EMAIL -> channels.email() != null;
            case KSEF -> ksef().login() != null;
        };
    }
}
