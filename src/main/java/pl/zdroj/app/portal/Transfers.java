package pl.zdroj.app.portal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.invoicing.documents.SplitPayment;
import pl.zdroj.invoicing.pdf.PaymentCode;
import pl.zdroj.invoicing.pdf.TransferTitle;
import pl.zdroj.ledger.journal.VirtualAccountIds;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.OwnData;

/** The transfer with which a customer pays what they owe. */
public record Transfers(Documents register, KsefStamps ksefStamps, VirtualAccountIds virtualAccountIds) {

    SelfService.Transfer of(
            OwnData own, List<CustomerDocuments.Sent> documents, Money balance, DocumentSettings settings) {
        Account row = own.row;
        List<String> open = documents.stream()
                .filter(sent -> sent.open().signum() > 0)
                .map(sent -> sent.line().number())
                .toList();
        Map<String, KsefStamp> stamps = ksefStamps.of(open);
        TransferTitle title = TransferTitle.of(
                open.size() == 1
                        ? open.get(0)
                        : Text.of("portal.transfer_title", row.id()).polish(),
                row.buyer(),
                open.stream().map(stamps::get).filter(Objects::nonNull).map(KsefStamp::ksefNumber));
        BankAccount bank =
                settings.bankAccounts(virtualAccountIds, List.of(row.id())).apply(row.id());
        return new SelfService.Transfer(
                bank,
                title,
                title.inCode().map(inCode -> PaymentCode.of(settings.seller(), bank, balance.notBelowZero(), inCode)),
                stamps,
                SplitPayment.among(
                        register,
                        own.documents().stream()
                                .filter(document ->
                                        open.contains(document.number().text()))
                                .toList()));
    }
}
