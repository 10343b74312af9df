package pl.zdroj.delivery.outbox;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.tariffs.model.Delivery;

/** What the channels need to know of a document or a letter, besides its pages. */
public record Envelope(
        long id,
        String number,
        DocumentType type,
        String account,
        LocalDate issued,
        LocalDate due,
        Payable payable,
        Buyer buyer,
        Contact contact) {
    private static final Pattern STREET_KIND = Pattern.compile("^(?:ul|ulica|al|aleja|aleje|os|osiedle|pl|plac)_");
    private static final Pattern HOUSE_NUMBER = Pattern.compile("[0-9]{1,5}");

    public static Envelope of(Document document) {
        Document.Details details = document.details();
        return new Envelope(
                document.id(),
                document.number().text(),
                document.type(),
                document.account(),
                document.issued(),
                document.due(),
                details.payable(),
                details.buyer(),
                details.contact());
    }

    public static Envelope of(Letter letter) {
        return new Envelope(
                letter.id(),
                letter.number().text(),
                letter.type(),
                letter.account(),
                letter.issued(),
                letter.due(),
                Payable.alone(
                        letter.bankAccount(),
                        letter.type() == DocumentType.CONFIRMATION ? Money.ZERO : letter.amount()),
                letter.buyer(),
                letter.contact());
    }

    public Address address() {
        return contact.addressFor(buyer);
    }

    /** The channel by which it reaches the customer where KSeF does not bring it. */
    public Delivery channelBesideKsef() {
        if (contact.delivery() != Delivery.KSEF) {
            return contact.delivery();
        }
        return contact.email() == null ? Delivery.PAPER : Delivery.EMAIL;
    }

    public OutboxEntry queuedFor(Delivery channel, boolean blocked) {
        String order = issued + StringUtils.leftPad(Long.toString(id), 12, '0') + (type.isLetter() ? " letter" : "");
        return new OutboxEntry(
                number,
                channel,
                blocked ? OutboxEntry.State.BLOCKED : OutboxEntry.State.WAITING,
                channel == Delivery.PAPER ? postalOrder() + order : order,
                account,
                issued,
                payable.amount().signum() > 0 ? due : null,
                null,
                null,
                false,
                0,
                OutboxEntry.NO_MESSAGE);
    }

    /** Sorts as a postman walks: by postcode, street and house number. */
    private String postalOrder() {
        String street = STREET_KIND.matcher(Vocabulary.fold(address().street())).replaceFirst("");
        String padded = HOUSE_NUMBER.matcher(street).replaceAll(digits -> StringUtils.leftPad(digits.group(), 5, '0'));
        return Stream.of(
                        StringUtils.left(StringUtils.getDigits(address().postcode()), 10),
                        Vocabulary.fold(address().city()),
                        padded,
                        Vocabulary.fold(account))
                .map(part -> StringUtils.left(part, 50) + " ")
                .collect(joining());
    }
}
