package pl.zdroj.runs.steps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountLinks;

/**
 * Reads one partition's accounts that have something due, each with its meters, readings and last bill. Accounts that share a
 * payer are one item, wherever their ids fall: it belongs to the partition that has the first of them.
 */
public final class DueAccountReader extends RemainingWorkReader<List<AccountData>> {
    private final Plans plans;
    private final AccountLinks links;
    private final AccountDataLoader loader;
    private final Run run;
    private final Plans.Range accounts;

    /** The accounts that are known to be read with an earlier one. */
    private final NavigableSet<String> followers = new TreeSet<>();

    public DueAccountReader(Plans plans, AccountLinks links, AccountDataLoader loader, Run run, Plans.Range accounts) {
        this.plans = plans;
        this.links = links;
        this.loader = loader;
        this.run = run;
        this.accounts = accounts;
    }

    @Override
    Iterable<List<AccountData>> remaining() {
        return Pages.flat(Pages.mapped(plans.unplanned(run, accounts, Sql.PAGE), this::items));
    }

    private Iterable<List<AccountData>> items(List<String> page) {
        followers.headSet(page.get(0)).clear();
        List<String> open =
                page.stream().filter(account -> !followers.contains(account)).toList();
        Map<String, Set<String>> groups =
                run.request() instanceof RunRequest.OneOffInvoice ? Map.of() : links.payerGroups(open);

        List<List<AccountData>> alone =
                loader
                        .of(open.stream()
                                .filter(account -> !groups.containsKey(account))
                                .toList())
                        .stream()
                        .map(List::of)
                        .toList();
        List<List<String>> together = open.stream()
                .filter(groups::containsKey)
                .map(account -> ledBy(account, requireNonNull(groups.get(account))))
                .filter(group -> !group.isEmpty())
                .toList();
        return IterableUtils.chainedIterable(
                alone, Pages.flat(Pages.mapped(together, group -> spaced(loader.of(group)))));
    }

    /** The accounts to read with this one; none unless it is the first of its group. */
    private List<String> ledBy(String account, Set<String> group) {
        if (followers.contains(account)) {
            return List.of();
        } else if (run.request() instanceof Amendment) {
            // Any account that the payer has paid for may have a bill on the invoice.
            return Stream.concat(
                            Stream.of(account),
                            links.paidBy(List.of(account)).stream()
                                    .map(AccountLinks.Link::account)
                                    .sorted())
                    .toList();
        }
        List<String> due = plans.dueAmong(run, group).stream().sorted().toList();
        followers.addAll(due.subList(1, due.size()));
        return due.get(0).equals(account) ? due : List.of();
    }
}
