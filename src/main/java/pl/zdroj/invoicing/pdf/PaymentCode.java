package pl.zdroj.invoicing.pdf;

import org.apache.commons.lang3.StringUtils;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;

/** The Polish Bank Association's payment code, which banking apps scan: nine fields, the last three in reserve. */
public final class PaymentCode {
    private static final int NAME_CHARACTERS = 20;
    private static final int TITLE_CHARACTERS = 32;

    private PaymentCode() {}

    public static String of(Seller seller, BankAccount account, Money amount, String title) {
        String grosze = StringUtils.leftPad(amount.zloty().unscaledValue().toString(), 6, '0');
        return String.join(
                "|",
                seller.nip(),
                "PL",
                account.digits(),
                grosze,
                field(seller.address().name(), NAME_CHARACTERS),
                field(title, TITLE_CHARACTERS),
                "",
                "",
                "");
    }

    private static String field(String text, int longest) {
        int end = text.offsetByCodePoints(0, Math.min(longest, text.codePointCount(0, text.length())));
        return text.substring(0, end).replace('|', ' ').strip();
    }
}
