package pl.zdroj.receivables.dunning;

import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;
import static pl.zdroj.platform.pdf.TableLayout.Field.figure;
import static pl.zdroj.platform.pdf.TableLayout.Field.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.pdf.PaymentPanel;
import pl.zdroj.invoicing.pdf.Signatures;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.ledger.model.RecoveryTerms;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.TableLayout;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Days;
import pl.zdroj.tariffs.model.Price;

/** What a letter says below its heading. The job may reword how it opens and closes; what the law asks for is always there. */
record LetterBody(Letter letter, DocumentSettings settings) {
    List<Block> blocks() {
        LetterDetails details = letter.details();
        if (details.cutOff() != null && details.cutOff().copy()) {
            return List.of(
                    paragraphs(List.of(
                            say("letter.greeting"),
                            say("letter.cut_off.copy", details.cutOff().customer()))),
                    cutOff(details.cutOff()));
        } else if (details.callOff() != null) {
            return callOff(details.callOff());
        }
        return letter.type() == DocumentType.INTEREST_NOTE && letter.amount().signum() < 0
                ? interestGivenBack()
                : withAmounts(details);
    }

    private List<Block> withAmounts(LetterDetails details) {
        RecoveryTerms.Wording own =
                settings.dunning().recovery().wording(letter.type().code());
        LocalDate day = details.confirmation() != null
                ? details.confirmation().asOf()
                : details.claim() != null ? details.claim().through() : letter.issued();
        List<Block> blocks = new ArrayList<>(
                List.of(paragraphs(ListUtils.union(List.of(say("letter.greeting")), worded(own.opening(), "", day)))));
        Optional.ofNullable(details.cutOff()).ifPresent(notice -> blocks.add(cutOff(notice)));
        blocks.add(Block.gap(8));
        if (details.confirmation() == null) {
            blocks.add(new PaymentPanel(
                            settings.seller(),
                            letter.bankAccount(),
                            letter.amount(),
                            letter.due(),
                            letter.transferTitle())
                    .block());
        }
        blocks.addAll(
                details.confirmation() != null
                        ? balance(details.confirmation())
                        : details.claim() != null
                                ? subsidies(details.claim())
                                : letter.type() == DocumentType.INTEREST_NOTE ? interest(letter) : arrears(letter));
        if (details.confirmation() == null
                && !letter.transferTitle().ksefNumbers().isEmpty()) {
            blocks.add(new Wrapped(Pen.WIDTH)
                    .gap(6)
                    .add(say("pay.ksef_duty"), Style.BODY)
                    .block());
        }
        blocks.add(Block.gap(10));
        blocks.add(paragraphs(worded(own.closing(), ".closing", day)));
        if (details.confirmation() != null) {
            blocks.add(Signatures.of(say("letter.confirmed_by_us"), say("letter.confirmed_by_you")));
        }
        return blocks;
    }

    private static List<Block> callOff(LetterDetails.CallOff what) {
        LetterDetails.CutOff notice = what.cutOff();
        return List.of(
                paragraphs(List.of(
                        say("letter.greeting"),
                        say("letter.call_off", what.notice(), what.noticeIssued(), notice.customer(), notice.day()))),
                new Wrapped(Pen.WIDTH)
                        .gap(6)
                        .add(say("letter.call_off.effect", notice.supplyAddress()), Style.STRONG)
                        .block());
    }

    private List<Block> interestGivenBack() {
        List<Block> blocks = new ArrayList<>(List.of(paragraphs(List.of(
                say("letter.greeting"),
                say("letter.interest_back", letter.amount().negated())))));
        blocks.addAll(interest(letter));
        blocks.add(Block.gap(10));
        blocks.add(paragraphs(List.of(say("letter.interest_back.closing"))));
        return blocks;
    }

    private List<String> worded(List<String> own, String part, LocalDate day) {
        String[] values = {show(day), show(letter.due()), say("zloty", letter.amount()), letter.account()};
        boolean daysLeft = part.isEmpty() && letter.details().unknownFrom() != null;
        return own.isEmpty()
                ? List.of(say("letter." + letter.type().code() + (daysLeft ? ".part" : part), day))
                : own.stream()
                        .map(text -> StringUtils.replaceEach(
                                text, RecoveryTerms.Wording.PLACES.toArray(String[]::new), values))
                        .toList();
    }

    private static Block paragraphs(List<String> texts) {
        Wrapped wrapped = new Wrapped(Pen.WIDTH);
        texts.forEach(text -> wrapped.add(text, Style.BODY));
        return wrapped.block();
    }

    private static Block cutOff(LetterDetails.CutOff notice) {
        return new Wrapped(Pen.WIDTH)
                .gap(6)
                .add(say("letter.cut_off.day", notice.day(), notice.supplyAddress()), Style.STRONG)
                .add(say("letter.cut_off.water_point", notice.waterPoint()), Style.STRONG)
                .gap(6)
                .add(say("letter.cut_off.basis", String.join("; ", notice.offices())), Style.BODY)
                .block();
    }

    private List<Block> balance(LetterDetails.Confirmation balance) {
        TableLayout table = new TableLayout(
                text(say("letter.document"), 0),
                text(say("letter.due"), 80),
                figure(say("letter.amount"), 90),
                figure(say("letter.open"), 90));
        List<Block> blocks =
                new ArrayList<>(List.of(Block.heading(say("letter.open_items", balance.asOf())), table.header()));
        letter.arrears()
                .forEach(item ->
                        blocks.add(table.row(named(item), show(item.due()), show(item.amount()), show(item.open()))));
        if (balance.overpaid().signum() != 0) {
            blocks.add(table.row(
                    say("letter.overpaid"), "", "", show(balance.overpaid().negated())));
        }
        blocks.add(table.strongRow(
                say(letter.amount().signum() < 0 ? "letter.balance_yours" : "letter.balance_ours"),
                "",
                "",
                show(letter.amount().abs())));
        blocks.add(table.row(
                say("letter.accrued"),
                "",
                "",
                balance.interest() == null ? say("letter.not_known") : show(balance.interest())));
        return blocks;
    }

    private static List<Block> subsidies(SubsidyClaim claim) {
        TableLayout table = new TableLayout(
                text(say("letter.subsidy_for"), 0),
                figure("m³", 66),
                figure(say("letter.per_m3"), 66),
                figure(say("letter.net"), 66),
                figure("VAT", 36),
                figure(say("letter.vat"), 60),
                figure(say("letter.gross"), 66));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("letter.subsidies")), table.header()));
        claim.rows()
                .forEach(row -> blocks.add(table.row(
                        row.kind().label().polish() + ", " + row.group(),
                        show(row.m3()),
                        show(row.perM3()),
                        show(row.net()),
                        say("percent", row.vatRate()),
                        show(row.vat()),
                        show(row.net().plus(row.vat())))));
        blocks.add(table.strongRow(
                say("sum.total"),
                "",
                "",
                show(claim.net()),
                "",
                show(claim.vat()),
                show(claim.net().plus(claim.vat()))));
        return blocks;
    }

    private static List<Block> interest(Letter note) {
        TableLayout table = new TableLayout(
                text(say("letter.document"), 0),
                text(say("letter.due"), 58),
                text(say("letter.kind"), 58),
                text(say("letter.days_late"), 104),
                figure(say("letter.days"), 26),
                figure(say("letter.principal"), 62),
                figure(say("letter.rate"), 50),
                figure(say("letter.interest"), 56));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("letter.calculation")), table.header()));
        for (Interest.Charge charge : note.charges()) {
            charge.periods()
                    .forEach(period -> blocks.add(table.row(
                            charge.document(),
                            show(charge.due()),
                            say("letter." + charge.kind().code()),
                            show(period.days()),
                            show(period.days().length()),
                            show(period.principal()),
                            say("percent", Price.asShown(period.percent())),
                            show(period.amount()))));
            if (charge.chargedBefore().signum() != 0) {
                blocks.add(table.row(
                        charge.document(),
                        "",
                        "",
                        say("letter.charged_before"),
                        "",
                        "",
                        "",
                        show(charge.chargedBefore().negated())));
            }
        }
        blocks.add(table.strongRow(say("sum.total"), "", "", "", "", "", "", show(note.amount())));
        return blocks;
    }

    private static String named(Letter.Arrear item) {
        return item.ksefNumber() == null
                ? item.document()
                : say("letter.with_ksef", item.document(), item.ksefNumber());
    }

    private static List<Block> arrears(Letter reminder) {
        TableLayout table = new TableLayout(
                text(say("letter.document"), 0),
                text(say("letter.due"), 80),
                figure(say("letter.days_overdue"), 70),
                figure(say("letter.amount"), 90),
                figure(say("letter.open"), 90));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("letter.arrears")), table.header()));
        reminder.arrears()
                .forEach(arrear -> blocks.add(table.row(
                        named(arrear),
                        show(arrear.due()),
                        show(Days.between(arrear.due(), reminder.issued())),
                        show(arrear.amount()),
                        show(arrear.open()))));
        blocks.add(table.strongRow(say("sum.total"), "", "", "", show(reminder.amount())));
        return blocks;
    }
}
