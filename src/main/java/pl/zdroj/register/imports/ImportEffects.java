package pl.zdroj.register.imports;

import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.register.checks.CrossChecks;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.radio.Leaks;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.RowHolds;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.register.store.Warnings;

/** What follows from changed rows: they are indexed, and the accounts that they bear on are looked at again, warned about or held. */
public record ImportEffects(
        ImportIndexer indexer,
        AccountStates accountStates,
        AccountLinks accountLinks,
        ChargeLinks chargeLinks,
        CrossChecks crossChecks,
        Leaks leaks,
        Warnings warnings,
        RowHolds rowHolds) {
    public void follow(
            InputKind kind, List<StoredRow> changed, List<RejectedRows.Rejection> rejections, ImportContext context) {
        indexer.follow(kind, changed, context.today);
        switch (kind) {
            case METERS ->
                warnings.add(
                        context.run,
                        crossChecks.sharedMeters(
                                changed.stream().map(StoredRow::key).toList()));
            case READINGS -> leaks.lookFor(changed, context.today);
            case ITEMS ->
                rejections.forEach(
                        rejection -> context.rejectedItems.put(rejection.row().owner(), rejection.placed()));
            case CHARGES -> holdForRejectedItems(InputTable.CHARGES.values(changed), context);
            default -> {}
        }
        // Until a run has looked at them, all accounts are to be looked at anyway.
        if (context.run > 1) {
            accountStates.markDue(
                    accountStates.of(accountsAffected(kind, changed)).keySet());
        }
    }

    private List<String> accountsAffected(InputKind kind, List<StoredRow> changed) {
        List<String> owners = StoredRow.owners(changed);
        return switch (kind) {
            // Being a payer or a building decides when an account's own periods end.
            case ACCOUNTS ->
                accountLinks.namedBy(owners).stream()
                        .map(AccountLinks.Link::named)
                        .toList();
            // So does having a meter, and the last old invoice says where the first period begins.
            case METERS, INVOICES -> owners;
            case ITEMS ->
                owners.stream()
                        .flatMap(item -> chargeLinks.accountsWith(item).stream())
                        .toList();
            case CHARGES ->
                InputTable.CHARGES.values(changed).stream().map(Charge::account).toList();
            default -> List.of();
        };
    }

    private void holdForRejectedItems(List<Charge> charges, ImportContext context) {
        rowHolds.add(
                context.run,
                charges.stream()
                        .flatMap(charge -> Stream.ofNullable(context.rejectedItems.get(charge.item()))
                                .map(why -> new RowHolds.Entry(charge.account(), why)))
                        .distinct()
                        .toList());
    }
}
