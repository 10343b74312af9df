package pl.zdroj.register.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Row;
import pl.zdroj.register.bank.SameMoney;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.PaymentFormat;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/**
 * Lets a workbook's payment keep its id when only its cell's format differs, as W-0007 does from 7. Earlier releases
 * stored such ids without the format's letters, and a person may give the column a format at any time.
 */
final class FormerPaymentIds {
    private final InputRows stored;
    private final Consumer<IncomingRow> rows;
    private final List<Masked> page = new ArrayList<>();

    /** @param number what its id's cell holds */
    private record Masked(IncomingRow row, String number, Payment payment) {
        /** One that differs in a single detail has been edited, and is objected to under its old id unless it is confirmed as new. */
        boolean is(Payment old) {
            boolean editable = row.claim() instanceof RowContent.Value value && !value.confirmed();
            return editable ? SameMoney.mayBeRetyped(payment, old) : payment.isSameAs(old);
        }
    }

    FormerPaymentIds(InputRows stored, Consumer<IncomingRow> rows) {
        this.stored = stored;
        this.rows = rows;
    }

    /** Passes any row on, at the latest by {@link #flush}. */
    void accept(IncomingRow row, Row cells) {
        masked(row, cells).ifPresentOrElse(page::add, () -> rows.accept(row));
        if (page.size() == Sql.PAGE) {
            flush();
        }
    }

    private static Optional<Masked> masked(IncomingRow row, Row cells) {
        if (row.file().kind() != InputKind.PAYMENTS || !row.isSound()) {
            return Optional.empty();
        }
        try {
            return cells.unmasked("id").map(number -> new Masked(row, number, PaymentFormat.INSTANCE.value(cells)));
        } catch (BadCell onlyItsKey) {
            return Optional.empty();
        }
    }

    void flush() {
        Map<String, List<Payment>> known = stored.values(
                InputTable.PAYMENTS,
                page.stream()
                        .flatMap(masked -> Stream.of(masked.row().owner(), masked.number()))
                        .distinct()
                        .toList());
        for (Masked masked : page) {
            boolean keeps = !known.containsKey(masked.row().owner())
                    && known.getOrDefault(masked.number(), List.of()).stream().anyMatch(masked::is);
            rows.accept(keeps ? masked.row().ownedBy(masked.number()) : masked.row());
        }
        page.clear();
    }
}
