package pl.zdroj.invoicing.explain;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pl.zdroj.invoicing.documents.AccountDocuments;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.platform.text.Prose;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.OldInvoices;

/** Answers a complaint about a document or an account, from what is stored. */
public record Explanations(
        Documents documents,
        AccountDocuments accountDocuments,
        OldInvoices oldInvoices,
        AccountStates accountStates,
        Holds holds) {

    public Prose ofNumber(String number) {
        return documents
                .byNumber(number)
                .map(this::of)
                .or(() -> oldInvoices.byNumber(number).map(this::of))
                .orElseThrow(() -> Refusal.of("cli.unknown_number", number));
    }

    private Prose of(OldInvoice invoice) {
        List<Text> about =
                new ArrayList<>(List.of(Text.of("old.about", invoice.account(), invoice.issued(), invoice.gross())));
        invoice.ksefNumber().ifPresent(number -> about.add(Text.of("old.ksef", number)));
        about.addAll(invoice.inWords());
        documents.ofAccount(invoice.account()).stream()
                .filter(later -> later.correctedNumber().equals(invoice.number()))
                .forEach(later -> about.add(Text.of("explain.followed_by", summary(later))));
        return new Prose().add(Text.of("old.heading", invoice.number()), about);
    }

    /** Its hold, its documents, and the working of its latest period as that stands now. */
    public Prose ofAccount(String account) {
        accountStates.require(account);
        Prose prose = new Prose();
        Hold hold = holds.of(List.of(account)).get(account);
        if (hold != null) {
            prose.add(Text.of("explain.held", account, hold.reason()), List.of(hold.message()));
        }
        Optional.ofNullable(accountStates.of(List.of(account)).get(account))
                .map(AccountStates.State::aim)
                .ifPresent(aim -> prose.add(Text.of("explain.next"), List.of(Text.of("explain.aim", aim))));
        prose.add(
                Text.of("old.invoices"),
                oldInvoices.of(account).stream()
                        .map(old -> Text.of(
                                "explain.summary",
                                old.number(),
                                Text.of("type.invoice"),
                                old.issued(),
                                old.period(),
                                old.gross()))
                        .toList());
        List<Document> issued = accountDocuments.of(account);
        prose.add(
                Text.of("explain.documents", account),
                issued.isEmpty()
                        ? List.of(Text.of("explain.no_documents"))
                        : issued.stream().map(Explanations::summary).toList());
        issued.stream()
                .max(Comparator.comparing(
                                (Document document) -> document.revision().start())
                        .thenComparingLong(Document::id))
                .ifPresent(latest -> prose.add(of(
                        latest,
                        part -> latest.account().equals(account)
                                || part.account().equals(account))));
        return prose;
    }

    Prose of(Document document) {
        return of(document, part -> true);
    }

    /** The working alone, without the office's own remarks on the document. */
    public Prose forCustomer(Document document) {
        List<Prose.Section> sections = of(document).sections();
        Prose prose = new Prose();
        sections.subList(1, sections.size()).forEach(section -> prose.add(section.heading(), section.sentences()));
        return prose;
    }

    private Prose of(Document document, Predicate<Part> wanted) {
        DocumentView issued = documents.whole(document);
        Prose prose = new Prose()
                .add(
                        Text.of(
                                "explain.document",
                                document.type().label(),
                                document.number().text()),
                        about(issued));
        if (document.isCorrection()) {
            prose.add(Text.of("explain.correction", document.correctedNumber()), differences(issued));
        }
        if (!issued.isCollective()) {
            return issued.change().after().state() == BilledPeriod.State.BILLED
                    ? prose.add(BillWorking.of(issued.bill()))
                    : prose;
        }
        issued.parts().stream()
                .filter(part -> wanted.test(part) && part.change().after().state() == BilledPeriod.State.BILLED)
                .forEach(part -> prose.add(
                                Text.of(
                                        "explain.part",
                                        part.account(),
                                        part.supplyAddress(),
                                        part.bill().period()),
                                List.of(Text.of(
                                        "explain.part_net",
                                        part.change().after().totals().net())))
                        .add(BillWorking.upToLines(part.bill())));
        return prose.add(
                Text.of("explain.totals"),
                BillWorking.totals(issued.totalsBefore().plus(issued.totals())));
    }

    private List<Text> about(DocumentView issued) {
        Document document = issued.document();
        Bill bill = issued.bill();
        List<Text> about = new ArrayList<>(List.of(Text.of(
                "explain.buyer",
                document.account(),
                document.details().buyer().address().name())));
        if (issued.isCollective()) {
            about.add(Text.of(
                    "explain.collective",
                    issued.parts().size(),
                    document.details().period()));
        } else {
            about.add(
                    bill.extra() != null
                            ? Text.of(bill.terms().old() ? "old.period" : "explain.one_offs_only", bill.period())
                            : Text.of(
                                    "explain.period",
                                    bill.period(),
                                    bill.billingPeriod().cycle()));
        }
        about.add(Text.of("explain.due", document.issued(), document.due()));
        Payable payable = document.details().payable();
        if (payable.previousBalance() != null) {
            about.add(Text.of("explain.payable", payable.previousBalance(), document.gross(), payable.amount()));
        }
        documents.ofAccount(document.account()).stream()
                .filter(later -> later.id() > document.id() && follows(later, document))
                .forEach(later -> about.add(Text.of("explain.followed_by", summary(later))));
        return about;
    }

    private static boolean follows(Document later, Document document) {
        return (later.namesItsBill() && document.namesItsBill())
                ? later.revision().start().equals(document.revision().start())
                : later.correctedNumber()
                        .equals(
                                document.isCorrection()
                                        ? document.correctedNumber()
                                        : document.number().text());
    }

    private static List<Text> differences(DocumentView correction) {
        List<Text> sentences = new ArrayList<>();
        sentences.add(
                Text.of("explain.reason", requireNonNullElse(correction.change().reason(), "")));
        correction
                .lines()
                .forEach(line -> sentences.add(Text.of(
                        "explain.difference",
                        line.kind().label(),
                        BillNotes.subject(line),
                        BillNotes.quantity(line),
                        line.unitPrice(),
                        line.net())));
        sentences.add(Text.of(
                "explain.before_after",
                correction.totalsBefore().gross(),
                correction.totalsBefore().plus(correction.totals()).gross(),
                correction.totals().gross()));
        return sentences;
    }

    private static Text summary(Document document) {
        return Text.of(
                "explain.summary",
                document.number().text(),
                document.type().label(),
                document.issued(),
                document.details().period(),
                document.gross());
    }
}
