package pl.zdroj.delivery;

import org.jspecify.annotations.Nullable;
import pl.zdroj.ksef.KsefSettings;
import pl.zdroj.mail.MailSettings;

/** @param email none if no e-mail is to be sent */
public record DeliverySettings(
        int documentsPerPrintFile, @Nullable MailSettings email, KsefSettings ksef) {}
