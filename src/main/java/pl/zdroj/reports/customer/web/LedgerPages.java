package pl.zdroj.reports.customer.web;

import java.io.IOException;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.springframework.stereotype.Controller;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.receivables.adjustments.web.AdjustmentPages;
import pl.zdroj.receivables.refunds.web.RefundPages;
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.CustomerRecords;

/** An account's entries. */
@Controller
public record LedgerPages(
        CustomerRecords customerRecords,
        CustomerDocuments customerDocuments,
        AdjustmentPages adjustmentPages,
        RefundPages refundPages) {

    Screen ledger(PageRequest request, AccountScreens.Heading heading) throws IOException {
        Table entries = new TableOf<>("entries", customerRecords.entries(heading.id()))
                .day("date", booked -> booked.posted().entry().booked())
                .keyword("kind", booked -> booked.posted().entry().kind())
                .cell(
                        "reference",
                        booked -> booked.posted().entry().isDocument()
                                ? Link.document(booked.posted().entry().reference())
                                : Cells.of(booked.posted().entry().reference()))
                .day("due", booked -> booked.posted().entry().due())
                .money("amount", booked -> booked.posted().entry().owed())
                .money("balance", CustomerRecords.Booked::balance)
                .buttons(booked -> booked.reversible()
                        ? List.of(AdjustmentPages.reverseButton(
                                heading.id(), booked.posted().id()))
                        : List.of())
                .shown(request);
        List<Field.Option> open = customerDocuments.documents(heading.id()).stream()
                .filter(sent ->
                        sent.open().signum() > 0 && sent.line().account().equals(heading.id()))
                .map(sent -> new Field.Option(
                        sent.line().number(),
                        Text.of("console.open_document", sent.line().number(), sent.open())))
                .toList();
        Money balance = heading.card().balance();
        return new AccountScreens.CardLedger(
                heading,
                entries,
                ListUtils.union(
                        adjustmentPages.panels(request.view(), heading.id(), balance, open),
                        refundPages.panels(request.view(), heading.id(), balance)));
    }
}
