package pl.zdroj.register.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pl.zdroj.ledger.model.InterestKinds;
import pl.zdroj.ledger.model.InterestRate;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Address;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Arrangement;
import pl.zdroj.rating.account.Particulars;
import pl.zdroj.tariffs.model.Service;

/** An account's row as a file would give it. What follows from other cells is left empty, so that it follows them when they change. */
public final class AccountCells {
    private AccountCells() {}

    public static Map<String, String> of(Account row, List<Column> columns) {
        Address address = row.buyer().address();
        Particulars details = row.details();
        Arrangement arranged = row.arranged();
        RowCells cells = new RowCells()
                .put("account", row.id())
                .put("valid_from", row.validFrom())
                .put("name", address.name())
                .put("street", details.house() == null && details.flat() == null ? address.street() : details.street())
                .put("house", details.house())
                .put("flat", details.flat())
                .put("postcode", address.postcode())
                .put("city", address.city())
                .put("nip", row.buyer().nip())
                .put("email", row.customer().contact().email())
                .put("phone", details.phone())
                .put("known_as", details.knownAs())
                .put("fallback_delivery", details.fallbackDelivery())
                .put("area", row.supply().area())
                .put("class", row.supply().customerClass())
                .put("services", row.supply().services())
                .put("reading", row.supply().reading())
                .put("cycle", row.contract().hasPeriods() ? row.contract().cycle() : null)
                .put("cycle_ends", row.contract().cycleEnds())
                .put("delivery", row.customer().contact().delivery())
                .put("start", row.contract().start())
                .put("end", row.contract().end())
                .put("building", row.supply().building())
                .put("water_group", row.supply().pins().get(Service.WATER))
                .put("sewage_group", row.supply().pins().get(Service.SEWAGE))
                .put("supply_address", row.supply().address())
                .put("route", arranged.route())
                .put("billing", arranged.billing())
                .put("read_every", arranged.readEvery())
                .put("forecast", arranged.forecast())
                .put("payer", arranged.payer())
                .put("internal", arranged.internal())
                .put("billed_to", arranged.billedTo());
        addresses(row, cells);
        others(row, columns, cells);
        return cells.all();
    }

    private static void addresses(Account row, RowCells cells) {
        Address premises = row.buyer().premises();
        Address mailing = row.customer().contact().mailing();
        if (mailing != null) {
            boolean elsewhere = !mailing.line().equals(premises.line());
            cells.put("mail_name", elsewhere && mailing.name().equals(premises.name()) ? null : mailing.name());
            if (elsewhere) {
                cells.put("mail_street", mailing.street())
                        .put("mail_postcode", mailing.postcode())
                        .put("mail_city", mailing.city());
            }
        }
        Optional.ofNullable(row.buyer().recipient())
                .ifPresent(unit -> cells.put("recipient_name", premises.name())
                        .put("recipient_nip", unit.id())
                        .put("recipient_street", premises.street())
                        .put("recipient_postcode", premises.postcode())
                        .put("recipient_city", premises.city()));
    }

    private static void others(Account row, List<Column> columns, RowCells cells) {
        Map<String, String> others = new TreeMap<>(row.otherColumns());
        boolean hasNip = row.buyer().nip() != null;
        boolean landlord = hasNip && row.supply().isHousehold();
        if (row.customer().business() != hasNip || (landlord && !others.containsKey(InterestKinds.COLUMN))) {
            cells.put("business", row.customer().business());
        } else if (landlord) {
            others.remove(InterestKinds.COLUMN, InterestRate.InterestType.CIVIL.code());
        }
        // A column may have got its meaning since the row was read, and is then stored under its own header.
        others.forEach((header, value) -> cells.put(
                columns.stream()
                        .map(Column::name)
                        .filter(column -> Vocabulary.means(header, column))
                        .findFirst()
                        .orElse(header),
                value));
    }
}
