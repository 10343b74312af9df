package pl.zdroj.settings;

import pl.zdroj.account.Address;
import pl.zdroj.invoicing.Seller;
import pl.zdroj.settings.internal.JobPaths;
import pl.zdroj.table.Yaml;
import pl.zdroj.tariffs.internal.PrintedText;
import pl.zdroj.values.BankAccount;
import pl.zdroj.values.Nip;

/** Reads a job's {@code seller}. */
final class SellerSettings {
    private SellerSettings() {}

    static Seller read(Yaml seller, JobPaths paths) {
        if (!seller.isPresent()) {
            throw seller.bad("yaml.missing");
        }
        seller.allowing(
                "name",
                "nip",
                "street",
                "postcode",
                "city",
                "bank_account",
                "phone",
                "email",
                "emergency_phone",
                "logo");
        return new Seller(
                new Address(
                        PrintedText.of(seller.get("name")),
                        PrintedText.of(seller.get("street")),
                        PrintedText.of(seller.get("postcode")),
                        PrintedText.of(seller.get("city"))),
                seller.get("nip").parsed(Nip::parse, "cell.bad_nip"),
                seller.get("bank_account").parsed(BankAccount::parse, "job.bad_account"),
                seller.get("phone").optional(SellerSettings::brief),
                seller.get("email").optional(SellerSettings::brief),
                seller.get("emergency_phone").optional(SellerSettings::brief),
                seller.get("logo").optional(logo -> Logo.read(paths.of(logo), logo)));
    }

    private static String brief(Yaml contact) {
        int longest = 60;
        if (contact.text().length() > longest) {
            throw contact.bad("cell.too_long", longest);
        }
        return PrintedText.of(contact);
    }
}
