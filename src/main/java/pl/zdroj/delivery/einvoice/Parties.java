package pl.zdroj.delivery.einvoice;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.xml.XmlOut;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.BilledPeriod;

/** The seller, the buyer and a budget unit, as FA(3) names them. */
record Parties(XmlOut xml, DocumentView issued) {
    private static final int YES = 1;
    private static final int NO = 2;
    private static final int UNIT_AS_RECIPIENT = 8;
    private static final String BUYER_KEY = "1";

    void write() {
        Seller seller = issued.settings().seller();
        Document.Details details = issued.document().details();
        Buyer.Recipient recipient = details.buyer().recipient();
        xml.group("Podmiot1", () -> party(seller.nip(), seller.address()));
        xml.group("Podmiot2", () -> {
            party(details.buyer().nip(), details.buyer().address());
            xml.value("NrKlienta", issued.document().account())
                    .value("IDNabywcy", formerBuyer().isPresent() ? BUYER_KEY : null)
                    .value("JST", recipient == null ? NO : YES)
                    .value("GV", NO);
        });
        if (recipient != null) {
            xml.group("Podmiot3", () -> {
                party(recipient.id(), recipient.address());
                xml.value("Rola", UNIT_AS_RECIPIENT);
            });
        }
    }

    /** For a correction of the buyer's name or address. */
    void writeFormerBuyer() {
        formerBuyer()
                .ifPresent(buyer -> xml.group("Podmiot2K", () -> {
                    party(buyer.nip(), buyer.address());
                    xml.value("IDNabywcy", BUYER_KEY);
                }));
    }

    private Optional<Buyer> formerBuyer() {
        return Optional.ofNullable(issued.change().before())
                .map(BilledPeriod::invoice)
                .map(BilledPeriod.Invoice::buyer)
                .filter(former -> !former.address()
                        .equals(issued.document().details().buyer().address()));
    }

    private void party(@Nullable String id, Address address) {
        xml.group(
                "DaneIdentyfikacyjne",
                () -> xml.value(id == null ? "BrakID" : id.contains("-") ? "IDWew" : "NIP", requireNonNullElse(id, YES))
                        .value("Nazwa", address.name()));
        xml.group(
                "Adres",
                () -> xml.value("KodKraju", "PL")
                        .value("AdresL1", address.street())
                        .value("AdresL2", address.postcode() + " " + address.city()));
    }
}
