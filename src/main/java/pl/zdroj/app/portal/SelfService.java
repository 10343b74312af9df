package pl.zdroj.app.portal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.invoicing.explain.Explanations;
import pl.zdroj.invoicing.pdf.TransferTitle;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.platform.text.Prose;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.refunds.Refund;
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.IssuedFiles;
import pl.zdroj.reports.customer.OwnData;
import pl.zdroj.reports.customer.PortalVisitor;
import pl.zdroj.tariffs.model.Delivery;

/** How a customer gets into the portal, and what they see there. Nothing is looked up by anything but the visitor's own account. */
public record SelfService(
        Function<String, Optional<OwnData>> ownData,
        CustomerMail customerMail,
        CustomerDocuments customerDocuments,
        IssuedFiles issuedFiles,
        Explanations explanations,
        Transfers transfers,
        Supplier<DocumentSettings> documentSettings) {
    private static final int LONGEST_ID = 64;

    /**
     * @param code what a banking app scans
     * @param stamps of the unpaid documents, by their numbers
     * @param split the numbers of the unpaid documents that call for a split payment
     */
    public record Transfer(
            BankAccount account,
            TransferTitle title,
            Optional<String> code,
            Map<String, KsefStamp> stamps,
            Set<String> split) {}

    public record Dial(Meter meter, Optional<Reading> last) {}

    /**
     * @param email none if the account has none, or the one that an earlier customer had
     * @param whole whether the balance is the account's whole, and not only what is open in the customer's own name
     * @param documents with the letters, the newest first
     */
    public record Home(
            Account row,
            Optional<String> email,
            Money balance,
            boolean whole,
            Optional<Refund> refund,
            Transfer transfer,
            List<CustomerDocuments.Sent> documents,
            List<CarryOver.PastUse> use,
            List<Dial> meters) {
        public boolean hasPayer() {
            return row.arranged().payer() != null;
        }

        /** How the invoices come. */
        public Text delivery() {
            Delivery delivery = row.customer().contact().delivery();
            if (hasPayer()) {
                return Text.of("portal.by_payer");
            } else if (delivery == Delivery.EMAIL) {
                return email.map(own -> Text.of("portal.by_email", own)).orElse(Text.of("portal.by_unconfirmed_email"));
            }
            return Text.of("portal.by_" + delivery.code());
        }
    }

    public Seller seller() {
        return documentSettings.get().seller();
    }

    public boolean canMail() {
        return customerMail.isPossible();
    }

    public Optional<PortalVisitor> byCode(String account, String code) {
        return find(account).filter(own -> own.opensWith(code)).map(OwnData::visitor);
    }

    /** Does nothing unless that is the account's address, and a link is given. */
    public void mailLink(String account, String email, Function<PortalVisitor, Optional<String>> link)
            throws IOException {
        Optional<Mail> mail = find(account)
                .flatMap(own -> own.email()
                        .filter(email::equalsIgnoreCase)
                        .flatMap(to -> link.apply(own.visitor())
                                .map(url ->
                                        customerMail.compose(UUID.randomUUID().toString(), to, "link", url))));
        if (mail.isPresent()) {
            customerMail.send(mail.get());
        }
    }

    public boolean admits(PortalVisitor visitor) {
        return find(visitor.account()).map(OwnData::visitor).equals(Optional.of(visitor));
    }

    public Home home(PortalVisitor visitor) {

        OwnData own = own(visitor);
        List<CustomerDocuments.Sent> documents = customerDocuments.sent(own.documents(), own.letters());
        Money balance = own.balance(documents);
        return new Home(
                own.row,
                own.email(),
                balance,
                own.isWhole(),
                own.refund(),
                transfers.of(own, documents, balance, documentSettings.get()),
                documents,
                own.use(),
                own.meters().stream()
                        .map(log -> new Dial(log.meter(), own.lastReading(log)))
                        .toList());
    }

    /** None unless the document is the visitor's. */
    public Optional<Prose> working(PortalVisitor visitor, String number) {
        return own(visitor).documents().stream()
                .filter(document -> document.number().text().equals(number))
                .findFirst()
                .map(explanations::forCustomer);
    }

    /** None unless the document or letter is the visitor's. */
    public Optional<IssuedFiles.Pdf> pdf(PortalVisitor visitor, String number) {

        OwnData own = own(visitor);
        boolean isOwn = Stream.concat(
                        own.documents().stream().map(Document::number),
                        own.letters().stream().map(Letter::number))
                .anyMatch(taken -> taken.text().equals(number));

        return isOwn ? Optional.of(issuedFiles.pdf(number)) : Optional.empty();
    }

    private Optional<OwnData> find(String account) {
        return account.isEmpty() || account.length() > LONGEST_ID ? Optional.empty() : ownData.apply(account);
    }

    OwnData own(PortalVisitor visitor) {
        return find(visitor.account())
                .filter(own -> own.visitor().equals(visitor))
                .orElseThrow(() -> Refusal.of("portal.visit_over"));
    }
}
