package pl.zdroj.runs.changes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.register.edits.ManualEdits;
import pl.zdroj.register.edits.NewcomerEdits;
import pl.zdroj.register.edits.RegisterChange;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.reports.customer.OwnData;

/** Settles whether another name on an account is the same customer's, or a new owner's. */
public record NameChanges(
        AccountDataLoader loader,
        AccountLinks links,
        AccountStates states,
        Function<String, Optional<OwnData>> ownData,
        Function<String, NewcomerEdits> editsOf,
        ManualEdits manualEdits,
        RulesInForce rulesInForce,
        HoldCheck holdCheck,
        RegisterChange registerChange) {

    /** @param former the name that the account has had */
    private record Names(Buyer former, Buyer present) {}

    /** The one that holds the account, or for a payer those that it pays for. */
    public Optional<Newcomer> newcomer(String account) {
        return loader.of(withThosePaidFor(account)).stream()
                .flatMap(data -> Newcomer.on(data, rulesInForce.today()).stream())
                .filter(found -> found.row().id().equals(account))
                .findFirst();
    }

    private List<String> withThosePaidFor(String account) {
        return Stream.concat(
                        Stream.of(account),
                        links.paidBy(List.of(account)).stream().map(AccountLinks.Link::account))
                .distinct()
                .toList();
    }

    /** An account that has already been billed in both names is not held, and can be answered all the same. */
    ChangeResult confirmNewName(String account, ChangeAuthor by) {
        OwnData own = ownData.apply(account).orElseThrow(() -> Refusal.of("cli.unknown_account", account));
        Names names = newcomer(account)
                .map(found -> new Names(found.known().buyer(), found.row().buyer()))
                .or(() -> own.customer.predecessor().map(former -> new Names(former, own.row.buyer())))
                .orElseThrow(() -> Refusal.of("rename.no_other", account));
        manualEdits.apply(editsOf.apply(account).newName(names.former(), names.present()), by);

        List<String> concerned = withThosePaidFor(account);
        states.markDue(concerned);
        Text said = Text.of(
                "rename.done",
                names.former().premises().name(),
                names.present().premises().name());
        return ChangeResult.of(List.of(said), account)
                .warning(holdCheck.refresh(concerned))
                .logging("new name", account);
    }

    /** If the buyer has already been put on the seller's account, they move to their own, with their cells. */
    ChangeResult recordSale(CustomerChanges.Sale sale, ChangeAuthor by) {
        Map<String, String> buyer = new TreeMap<>(sale.buyer());
        Optional<Newcomer> newcomer = newcomer(sale.seller());
        newcomer.ifPresent(found -> {
            NewcomerEdits edits = editsOf.apply(sale.seller());
            if (!buyer.containsKey("name") || found.row().buyer().isNamed(buyer.get("name"))) {
                edits.buyersCells(found).forEach(buyer::putIfAbsent);
            }
            manualEdits.apply(edits.backToSeller(found), by);
        });
        ChangeResult done = registerChange.make(
                by,
                "change of owner",
                sale.seller(),
                edits -> edits.changeOfOwner(sale.seller(), sale.day(), buyer, sale.readings()));
        return done.warning(newcomer.stream()
                .map(found -> Text.of(
                        "owner.put_back",
                        sale.seller(),
                        found.known().buyer().premises().name()))
                .toList());
    }
}
