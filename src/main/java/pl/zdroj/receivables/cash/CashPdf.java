package pl.zdroj.receivables.cash;

import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;
import static pl.zdroj.platform.pdf.TableLayout.Field.figure;
import static pl.zdroj.platform.pdf.TableLayout.Field.text;

import java.util.ArrayList;
import java.util.List;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.pdf.Letterhead;
import pl.zdroj.invoicing.pdf.Polish;
import pl.zdroj.invoicing.pdf.Signatures;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.pdf.ArchivalPdf;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.TableLayout;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.tariffs.model.Delivery;

/** Lays out the cash desk's vouchers and its daily report. */
final class CashPdf {
    private CashPdf() {}

    static byte[] voucher(Voucher voucher, DocumentSettings settings) {
        TableLayout table = new TableLayout(
                text(say("cash.title"), 0), text(say("cash.method"), 90), figure(say("letter.amount"), 90));
        List<Block> blocks = List.of(
                table.header(),
                table.strongRow(
                        voucher.title(),
                        say("cash." + voucher.method().code()),
                        show(voucher.amount().abs())),
                Block.gap(6),
                new Wrapped(Pen.WIDTH)
                        .add(
                                say(
                                        "cash.in_words",
                                        Polish.inWords(voucher.amount().abs())),
                                Style.BODY)
                        .block(),
                Signatures.of(
                        say("cash.cashier", voucher.cashier()),
                        say(voucher.amount().signum() > 0 ? "cash.paid_by" : "cash.paid_to")));
        List<String> dates = voucher.account().isEmpty()
                ? List.of(say("issued", voucher.issued()))
                : List.of(say("issued", voucher.issued()), say("letter.customer", voucher.account()));
        return new Letterhead(
                        settings,
                        voucher.type(),
                        voucher.number().text(),
                        dates,
                        voucher.party(),
                        new Contact(Delivery.PAPER, null, null),
                        List.of())
                .write(blocks, voucher.issued());
    }

    static byte[] report(CashReport report, DocumentSettings settings) {
        TableLayout table = new TableLayout(
                text(say("letter.document"), 76),
                text(say("cash.title"), 0),
                figure(say("cash.taken"), 62),
                figure(say("cash.paid_out"), 62),
                figure(say("cash.by_card"), 62));
        String heading = say("cash.report", report.day());
        List<Block> blocks = new ArrayList<>(List.of(
                new Wrapped(Pen.WIDTH)
                        .add(heading, Style.STRONG.sized(16))
                        .add(settings.seller().address().name(), Style.BODY)
                        .add(settings.rehearsal() ? say("rehearsal") : null, Style.STRONG.in(Style.ALERT))
                        .block(),
                Block.gap(10),
                table.header(),
                table.strongRow("", say("cash.opening"), show(report.opening()), "", "")));
        report.vouchers()
                .forEach(voucher -> blocks.add(table.row(
                        voucher.number().text(),
                        (voucher.account().isEmpty()
                                        ? ""
                                        : voucher.account() + " "
                                                + voucher.party().address().name() + ": ")
                                + voucher.title(),
                        unlessZero(voucher.cash().notBelowZero()),
                        unlessZero(voucher.cash().negated().notBelowZero()),
                        unlessZero(voucher.amount().minus(voucher.cash())))));
        blocks.add(table.strongRow(
                "", say("sum.total"), show(report.taken()), show(report.paidOut()), show(report.byCard())));
        blocks.add(table.strongRow("", say("cash.closing"), show(report.closing()), "", ""));
        blocks.add(Block.gap(6));
        blocks.add(new Wrapped(Pen.WIDTH)
                .add(
                        say(
                                report.agreesWithJournal() ? "cash.agrees" : "cash.differs",
                                settings.chart().number(LedgerRole.CASH),
                                report.booked()),
                        Style.BODY)
                .block());
        blocks.add(Signatures.of(say("cash.made_by"), say("cash.checked_by")));
        return new ArchivalPdf(heading, settings.seller().address().name(), report.day())
                .write(blocks, ArchivalPdf.Margins.footer((page, pages) -> say("page", heading, page, pages)));
    }

    private static String unlessZero(Money amount) {
        return amount.signum() == 0 ? "" : show(amount);
    }
}
