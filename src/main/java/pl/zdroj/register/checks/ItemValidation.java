package pl.zdroj.register.checks;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** An item recurs alike in all its rows, and concerns the accounts that are charged for it. */
final class ItemValidation implements RowValidation {
    private final ChargeLinks links;

    private final StandingRows<ItemPrice> standing;

    ItemValidation(ImportContext context, List<IncomingRow> rows, ChargeLinks links) {
        this.links = links;
        standing = new StandingRows<>(context, InputTable.ITEMS, rows);
    }

    @Override
    public List<String> accountsOf(IncomingRow row) {
        return links.accountsWith(row.owner());
    }

    @Override
    public Optional<Objection> objection(IncomingRow row, @Nullable StoredRow old) {
        ItemPrice own = standing.of(row.owner()).get(row.key());
        if (own == null || (old != null && Objects.equals(old.content(), row.content()))) {
            return Optional.empty();
        }
        return standing.of(row.owner()).values().stream()
                .filter(other -> other.per() != own.per())
                .findFirst()
                .map(other ->
                        new Objection("per", Text.of("vet.other_per", row.owner(), other.from()), accountsOf(row)));
    }

    /** An invoice must name the provision that exempts a sale (art. 106e ust. 1 pkt 19 of the VAT act). */
    static Optional<RowSuspicion> doubt(IncomingRow row, String content, @Nullable String old) {
        ItemPrice price = Json.read(content, ItemPrice.class);
        return price.vat().equals(VatRate.EXEMPT) && price.exemption() == null
                ? Optional.of(new RowSuspicion("exemption", Text.of("doubt.no_exemption", row.owner()), true))
                : Optional.empty();
    }
}
