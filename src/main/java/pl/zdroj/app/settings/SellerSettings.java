package pl.zdroj.app.settings;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.invoicing.documents.Registration;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.files.JobPaths;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Nip;
import pl.zdroj.tariffs.files.PrintedText;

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
                "logo",
                "krs",
                "court",
                "regon",
                "share_capital",
                "paid_capital");
        return new Seller(
                address(seller),
                seller.get("nip").parsed(Nip::parse, "cell.bad_nip"),
                seller.get("bank_account").parsed(BankAccount::parse, "job.bad_account"),
                seller.get("phone").optional(SellerSettings::brief),
                seller.get("email").optional(SellerSettings::brief),
                seller.get("emergency_phone").optional(SellerSettings::brief),
                seller.get("logo").optional(logo -> Logo.read(paths.of(logo), logo)),
                registration(seller));
    }

    static Address address(Yaml party) {
        return new Address(
                PrintedText.of(party.get("name")),
                PrintedText.of(party.get("street")),
                PrintedText.of(party.get("postcode")),
                PrintedText.of(party.get("city")));
    }

    private static Registration registration(Yaml seller) {
        return new Registration(
                seller.get("krs")
                        .optional(krs -> StringUtils.leftPad(krs.matching("[0-9]{1,10}", "job.bad_krs"), 10, '0')),
                seller.get("court").optional(PrintedText::of),
                seller.get("regon")
                        .optional(regon -> regon.parsed(
                                text -> Optional.of(text).filter(SellerSettings::isRegon), "job.bad_regon")),
                seller.get("share_capital").optional(capital -> Money.rounded(capital.number())),
                seller.get("paid_capital").optional(capital -> Money.rounded(capital.number())));
    }

    /** A local unit's fourteen digits begin with its parent's nine. */
    private static boolean isRegon(String text) {
        return text.matches("[0-9]{9}|[0-9]{14}")
                && IntStream.range(0, 8)
                                        .map(i -> (text.charAt(i) - '0') * ("89234567".charAt(i) - '0'))
                                        .sum()
                                % 11
                                % 10
                        == text.charAt(8) - '0';
    }

    private static String brief(Yaml contact) {
        int longest = 60;
        if (contact.text().length() > longest) {
            throw contact.bad("cell.too_long", longest);
        }
        return PrintedText.of(contact);
    }
}
