package pl.zdroj.register.formats;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.InternalId;
import pl.zdroj.platform.values.Nip;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.account.Customer;
import pl.zdroj.rating.account.Particulars;
import pl.zdroj.tariffs.model.Delivery;

/** Reads who an account's buyer is, and where letters go. */
final class BuyerColumns {
    private BuyerColumns() {}

    static Customer customer(Row row) {
        Buyer buyer = buyer(row);
        return new Customer(
                buyer,
                row.orElse("business", row::yes, buyer.nip() != null),
                new Contact(
                        row.keyword("delivery", Delivery.class),
                        row.optional("email", row::text),
                        mailing(row, buyer.premises())));
    }

    private static Buyer buyer(Row row) {
        return new Buyer(
                new Address(row.text("name"), streetLine(row), row.text("postcode"), row.text("city")),
                row.optional("nip", column -> nip(row, column)),
                recipient(row));
    }

    /** In a village with no streets, its name stands before the house's number. */
    private static String streetLine(Row row) {
        String street = row.has("street") || !row.has("house") ? row.text("street") : row.text("city");
        String house =
                !row.has("house") || street.endsWith(" " + row.id("house")) ? street : street + " " + row.id("house");
        return row.has("flat") ? house + "/" + row.id("flat") : house;
    }

    static @Nullable Particulars particulars(Row row, boolean erased) {
        boolean inParts = row.has("house") || row.has("flat");
        return erased || inParts || row.has("phone") || row.has("known_as") || row.has("fallback_delivery")
                ? new Particulars(
                        inParts ? row.optional("street", row::text) : null,
                        row.optional("house", row::id),
                        row.optional("flat", row::id),
                        row.optional("phone", row::id),
                        erased,
                        row.optional("known_as", row::text),
                        row.optional("fallback_delivery", column -> row.keyword(column, Delivery.class)))
                : null;
    }

    private static String nip(Row row, String column) {
        return Nip.parse(row.id(column)).orElseThrow(() -> row.bad(column, "cell.bad_nip", row.text(column)));
    }

    private static Buyer.@Nullable Recipient recipient(Row row) {
        if (Stream.of("name", "nip", "street", "postcode", "city").noneMatch(part -> row.has("recipient_" + part))) {
            return null;
        }
        Address address = new Address(
                row.text("recipient_name"),
                row.text("recipient_street"),
                row.text("recipient_postcode"),
                row.text("recipient_city"));
        return new Buyer.Recipient(
                address,
                row.optional(
                        "recipient_nip",
                        column -> InternalId.parse(row.raw(column))
                                .map(id -> internalId(row, id))
                                .orElseGet(() -> nip(row, column))));
    }

    private static String internalId(Row row, String id) {
        if (!InternalId.isSound(id)) {
            throw row.bad("recipient_nip", "cell.bad_internal_id", id);
        } else if (!row.has("nip") || !id.startsWith(nip(row, "nip"))) {
            throw row.bad("recipient_nip", "cell.foreign_internal_id", id);
        }
        return id;
    }

    private static @Nullable Address mailing(Row row, Address buyer) {
        String name = row.orElse("mail_name", row::text, buyer.name());
        if (row.has("mail_street") || row.has("mail_postcode") || row.has("mail_city")) {
            return new Address(name, row.text("mail_street"), row.text("mail_postcode"), row.text("mail_city"));
        }
        return row.has("mail_name") ? new Address(name, buyer.street(), buyer.postcode(), buyer.city()) : null;
    }
}
