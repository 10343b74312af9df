package pl.zdroj.tariffs.model;

import java.time.LocalDate;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;

/** Warnings about a tariff that is running out with no successor. */
public final class TariffExpiry {
    private static final int NOTICE_DAYS = 120;

    private TariffExpiry() {}

    public static Text expired(Tariff tariff) {
        return Text.of("tariff.expired", tariff.id(), tariff.lastDay());
    }

    public static Optional<Text> warning(Tariffs tariffs, String area, LocalDate today) {
        return tariffs.on(area, today).flatMap(tariff -> {
            long daysLeft = Days.between(today, tariff.lastDay());
            if (daysLeft < 0) {
                return Optional.of(expired(tariff));
            }
            Tariff next = tariffs.on(area, tariff.lastDay().plusDays(1)).orElse(tariff);
            return daysLeft <= NOTICE_DAYS && next.id().equals(tariff.id())
                    ? Optional.of(Text.of("tariff.ending", tariff.id(), tariff.lastDay()))
                    : Optional.empty();
        });
    }
}
