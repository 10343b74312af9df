package pl.zdroj.invoicing.pdf;

import static java.util.Objects.requireNonNull;
import static pl.zdroj.invoicing.pdf.Polish.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.invoicing.documents.SplitPayment;
import pl.zdroj.invoicing.documents.WaterFacts;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.tariffs.model.Services;

/** Lays out an invoice, a correction or an internal note. */
public final class InvoicePdf {
    private final DocumentView issued;
    private final Document document;
    private final Bill bill;
    private final List<Block> blocks = new ArrayList<>();

    private final @Nullable LocalDate duplicatedOn;

    private InvoicePdf(DocumentView issued, @Nullable LocalDate duplicatedOn) {
        this.duplicatedOn = duplicatedOn;
        this.issued = issued;
        this.document = issued.document();
        this.bill = issued.bill();
    }

    public static byte[] render(DocumentView issued) {
        return new InvoicePdf(issued, null).write();
    }

    /** Marked as a duplicate, with its date (art. 106l of the VAT act). */
    public static byte[] duplicate(DocumentView issued, LocalDate today) {
        return new InvoicePdf(issued, today).write();
    }

    private byte[] write() {
        Seller seller = issued.settings().seller();
        Payable payable = document.details().payable();
        TransferTitle title =
                TransferTitle.of(document.number().text(), document.details().buyer(), issued.stamp());
        // In this order the sheet's first fold misses the payment code.
        blocks.add(contract());
        blocks.add(Block.gap(6));
        blocks.add(new PaymentPanel(seller, payable.account(), payable.amount(), document.due(), title).block());
        if (payable.previousBalance() != null) {
            blocks.add(balance(payable, payable.previousBalance()));
        }
        if (!title.ksefNumbers().isEmpty() && payable.arrears().signum() > 0) {
            blocks.add(new Wrapped(Pen.WIDTH)
                    .add(say("pay.ksef_arrears"), Style.SMALL)
                    .block());
        }
        if (SplitPayment.isRequired(issued)) {
            blocks.add(new Wrapped(Pen.WIDTH)
                    .gap(4)
                    .add(say("pay.split"), Style.STRONG)
                    .block());
        }
        if (document.isCorrection()) {
            reason();
        }
        BilledPeriod before = issued.change().before();
        if (issued.isCollective()) {
            blocks.addAll(new CollectiveTables(issued).blocks(ksefPanel().map(KsefPanel::alone)));
            waterFacts().map(WaterNotice::ofQuality).ifPresent(blocks::add);
        } else if (before == null) {
            invoice();
        } else {
            correction(before, issued.change().after());
            ksefPanel().map(KsefPanel::alone).ifPresent(blocks::add);
        }
        if (isNote()) {
            blocks.add(new Wrapped(Pen.WIDTH)
                    .gap(6)
                    .add(say("internal"), Style.BODY)
                    .block());
        }
        if (issued.settings().note() != null) {
            blocks.add(Block.gap(8));
            blocks.add(new Wrapped(Pen.WIDTH)
                    .add(issued.settings().note(), Style.BODY)
                    .block());
        }
        return letterhead().write(blocks, document.issued());
    }

    private Letterhead letterhead() {
        Document.Details details = document.details();
        List<String> dates =
                new ArrayList<>(List.of(say("issued", document.issued()), say("period", details.period())));
        if (details.corrects() != null) {
            dates.add(say(
                    isNote() ? "corrects.note" : "corrects",
                    details.corrects().number(),
                    details.corrects().issued()));
        }
        String title = say(
                isNote() && document.isCorrection()
                        ? "title.note_correction"
                        : "title." + document.type().code());
        return new Letterhead(
                issued.settings(),
                title + " " + document.number().text(),
                isNote(),
                document.number().text(),
                dates,
                details.buyer(),
                details.contact(),
                ListUtils.union(Letterhead.duplicateMark(duplicatedOn), warnings()));
    }

    private boolean isNote() {
        return document.type() == DocumentType.NOTE;
    }

    private List<String> warnings() {
        KsefStamp stamp = issued.stamp();
        if (stamp != null && !stamp.isLive()) {
            return List.of(say("ksef.trial"));
        }
        return issued.isProvisional() ? List.of(say("ksef.provisional")) : List.of();
    }

    private Block balance(Payable payable, Money previous) {
        List<String> parts = new ArrayList<>(List.of(
                say("balance.own", document.gross()),
                say(previous.signum() < 0 ? "balance.previous_credit" : "balance.previous", previous.abs())));
        if (previous.signum() < 0) {
            parts.add(say("balance.used", payable.overpaymentUsed()));
        }
        if (payable.creditLeft().signum() > 0) {
            parts.add(say("balance.left", payable.creditLeft()));
        }
        return new Wrapped(Pen.WIDTH)
                .gap(3)
                .add(String.join("  ·  ", parts), Style.BODY)
                .add(payable.reserved() == null ? null : say("balance.reserved", payable.reserved()), Style.SMALL)
                .add(previous.signum() > 0 ? say("balance.if_paid", document.issued()) : null, Style.SMALL)
                .block();
    }

    private Block contract() {

        Wrapped customer = new Wrapped(72).add(say("customer"), Style.LABEL).add(document.account(), Style.BODY);
        Wrapped place = new Wrapped(166);
        Wrapped tariffs = new Wrapped(Pen.WIDTH - 256);
        if (issued.isCollective()) {
            place.add(say(isNote() ? "collective.note" : "collective"), Style.LABEL)
                    .add(say("collective.count", issued.accountCount()), Style.BODY);
        } else {
            if (bill.account().supply().services() != Services.NONE
                    || bill.account().supply().address() != null) {
                place.add(say("supply"), Style.LABEL).add(issued.supplyAddress(), Style.BODY);
            }
            tariffs.add(bill.tariffs().isEmpty() ? null : say("tariff"), Style.LABEL);
            for (AppliedTariff tariff : bill.tariffs()) {
                tariffs.add(Polish.groups(tariff), Style.BODY)
                        .add(tariff.decision() == null ? null : say("tariff.decision", tariff.decision()), Style.SMALL);
            }
        }
        return new Block(Math.max(tariffs.height(), Math.max(customer.height(), place.height())), (pen, top) -> {
            customer.draw(pen, Pen.LEFT, top);
            place.draw(pen, Pen.LEFT + 80, top);
            tariffs.draw(pen, Pen.LEFT + 256, top);
        });
    }

    private void invoice() {
        blocks.addAll(UsageTables.of(bill));
        blocks.addAll(ChargeTables.lines(say("lines"), issued.lines(), bill));
        blocks.add(ChargeTables.sums(issued.totals(), say("sum.total"), say("words")));
        if (bill.extra() != null || bill.account().supply().services() == Services.NONE) {
            ksefPanel().map(KsefPanel::alone).ifPresent(blocks::add);
            return;
        }
        blocks.add(ksefPanel()
                .map(panel -> panel.beside(new UseChart(bill, Pen.WIDTH - KsefPanel.WIDTH).block()))
                .orElseGet(() -> new UseChart(bill, Pen.WIDTH).block()));
        WaterNotice.of(issued.change().after())
                .flatMap(notice -> waterFacts().map(notice::underChart))
                .ifPresent(blocks::add);
    }

    private Optional<WaterFacts> waterFacts() {
        return Optional.ofNullable(issued.settings().water());
    }

    private Optional<KsefPanel> ksefPanel() {
        return Optional.ofNullable(issued.stamp()).map(stamp -> new KsefPanel(stamp, issued.correctedStamp()));
    }

    private void reason() {
        blocks.add(Block.gap(6));
        blocks.add(new Wrapped(Pen.WIDTH)
                .add(say("reason"), Style.LABEL)
                .add(document.details().reason(), Style.BODY)
                .block());
        Buyer was = requireNonNull(requireNonNull(issued.change().before()).invoice())
                .buyer();
        Buyer is = document.details().buyer();
        if (!was.equals(is)) {
            Wrapped left = Letterhead.party(new Wrapped(Pen.WIDTH / 2 - 10), say("buyer.before"), was);
            Wrapped right = Letterhead.party(new Wrapped(Pen.WIDTH / 2), say("buyer.after"), is);
            blocks.add(new Block(Math.max(left.height(), right.height()) + 8, (pen, top) -> {
                left.draw(pen, Pen.LEFT, top + 8);
                right.draw(pen, Pen.PAGE_WIDTH / 2, top + 8);
            }));
        }
    }

    private void correction(BilledPeriod before, BilledPeriod after) {
        if (issued.lines().isEmpty()) {
            blocks.addAll(ChargeTables.lines(say("lines.unchanged"), after.charges(), bill));
            blocks.add(ChargeTables.sums(after.totals(), say("sum.total"), null));
            return;
        }
        blocks.addAll(ChargeTables.lines(say("lines.difference"), issued.lines(), bill));
        blocks.add(ChargeTables.sums(issued.totals(), say("sum.difference"), say("words.difference")));
        blocks.addAll(ChargeTables.lines(say("lines.before"), before.charges(), before.bill()));
        blocks.add(ChargeTables.sums(before.totals(), say("sum.total"), null));
        blocks.addAll(ChargeTables.lines(say("lines.after"), after.charges(), bill));
        blocks.add(ChargeTables.sums(after.totals(), say("sum.total"), null));
        if (after.state() == BilledPeriod.State.BILLED) {
            if (!before.bill().usage().meters().isEmpty()
                    && !before.bill().usage().equals(bill.usage())) {
                blocks.add(Block.heading(say("meters.before")));
                blocks.addAll(UsageTables.meters(before.bill()));
            }
            blocks.addAll(UsageTables.of(bill));
            WaterNotice.of(after).map(WaterNotice::whole).ifPresent(blocks::add);
        }
    }
}
