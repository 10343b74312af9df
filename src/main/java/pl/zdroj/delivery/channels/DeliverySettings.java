package pl.zdroj.delivery.channels;

import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.ksef.client.KsefSettings;
import pl.zdroj.platform.mail.MailSettings;

/** @param email none if no e-mail is to be sent */
public record DeliverySettings(
        int documentsPerPrintFile, @Nullable MailSettings email, KsefSettings ksef) {}
