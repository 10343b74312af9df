package pl.zdroj.reports.customer.web;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.platform.text.Prose;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Chart;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.receivables.dunning.web.DebtorCardPages;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.reports.customer.CustomerCards;

/** The pages about customers. */
public final class AccountScreens {
    private AccountScreens() {}

    @Template("reports/search")
    public record Search(String query, Table found) implements Screen {}

    @Template("reports/suggestions")
    public record Suggestions(List<AccountIndex.Listed> accounts) implements Screen {}

    /** What stands above every tab of a card. */
    public record Heading(CustomerCards.Card card, List<Fact> tiles, String tab) {
        private static final List<String> TABS =
                List.of("", "readings", "charges", "ledger", "debts", "contract", "history");

        public String id() {
            return card.account().id();
        }

        public List<Link> tabs() {
            return TABS.stream()
                    .map(name -> new Link(address(name), Text.of("tab." + (name.isEmpty() ? "overview" : name))))
                    .toList();
        }

        String address(String ofTab) {
            return Link.to("/accounts/one", "id", id(), "tab", ofTab);
        }

        public List<Cells.Change> changes() {
            return List.of(
                    new Cells.Change(new Link(
                            Link.to(
                                    "/rows",
                                    "kind",
                                    "accounts",
                                    "owner",
                                    id(),
                                    "key",
                                    Objects.toString(card.account().validFrom(), ""),
                                    "back",
                                    address("")),
                            Text.of("button.edit_customer"))),
                    new Cells.Change(Link.hold(id()).saying("console.bill_or_correct")),
                    new Cells.Change(new Link(
                            Link.to("/rows", "kind", "charges", "account", id(), "back", address("charges")),
                            Text.of("console.service_invoice"))),
                    new Cells.Change(new Link(Link.to("/accounts/sale", "id", id()), Text.of("act.change_of_owner"))),
                    new Cells.Change(
                            new Link(Link.to("/accounts/new", "like", id()), Text.of("console.new_neighbour"))));
        }
    }

    @Template("reports/card")
    public record Card(Heading heading, List<Fact> facts, List<Table> tables, boolean portal) implements Screen {}

    @Template("reports/cardReadings")
    public record CardReadings(Heading heading, Chart use, Table readings) implements Screen {}

    /** @param adding where to add a row to each table */
    @Template("reports/cardRows")
    public record CardRows(
            Heading heading, List<Table> tables, List<Cells.Change> adding, boolean offersInvoice, LocalDate today)
            implements Screen {}

    @Template("reports/cardDebts")
    public record CardDebts(Heading heading, DebtorCardPages.Card debts) implements Screen {}

    @Template("reports/cardLedger")
    public record CardLedger(Heading heading, Table entries, List<Panel> panels) implements Screen {}

    /** @param old the lines of an invoice of the previous system */
    @Template("reports/document")
    public record Document(
            String number,
            List<Fact> facts,
            List<Link> links,
            Optional<Table> deliveries,
            boolean correctable,
            List<OldLine> old,
            Prose working,
            String account,
            Optional<Cancellation> cancellation)
            implements Screen {}
}
