package pl.zdroj.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pl.zdroj.account.Hold;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.Issued;
import pl.zdroj.invoicing.Payable;
import pl.zdroj.rating.BilledPeriod;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.Holds;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** Answers a complaint about a document or an account, from what is stored. */
public final class Explanations {
    private final Sql sql;
    private final Documents documents;

    public Explanations(Sql sql) {
        this.sql = sql;
        this.documents = new Documents(sql);
    }

    public Prose ofNumber(String number) {
        return of(documents.byNumber(number).orElseThrow(() -> Refusal.of("cli.unknown_number", number)));
    }

    /** Its hold, its documents, and the working of its latest period as that stands now. */
    public Prose ofAccount(String account) {
        new AccountStates(sql).require(account);
        Prose prose = new Prose();
        Hold hold = new Holds(sql).of(List.of(account)).get(account);
        if (hold != null) {
            prose.add(Text.of("explain.held", account, hold.reason()), List.of(hold.message()));
        }
        List<Document> issued = documents.ofAccount(account);
        prose.add(
                Text.of("explain.documents", account),
                issued.isEmpty()
                        ? List.of(Text.of("explain.no_documents"))
                        : issued.stream().map(Explanations::summary).toList());
        issued.stream()
                .max(Comparator.comparing(
                                (Document document) -> document.revision().start())
                        .thenComparingLong(Document::id))
                .ifPresent(latest -> prose.add(of(latest)));
        return prose;
    }

    public Prose of(Document document) {
        Issued issued = documents.whole(document);
        List<Text> about = new ArrayList<>();
        about.add(Text.of(
                "explain.buyer",
                document.account(),
                document.details().buyer().address().name()));
        about.add(Text.of(
                "explain.period",
                issued.bill().period(),
                issued.bill().account().cycle()));
        about.add(Text.of("explain.due", document.issued(), document.due()));
        Payable payable = document.details().payable();
        if (payable.previousBalance() != null) {
            about.add(Text.of("explain.payable", payable.previousBalance(), document.gross(), payable.amount()));
        }
        documents.ofAccount(document.account()).stream()
                .filter(later -> later.id() > document.id()
                        && later.revision().start().equals(document.revision().start()))
                .forEach(later -> about.add(Text.of("explain.followed_by", summary(later))));
        Prose prose = new Prose()
                .add(
                        Text.of(
                                "explain.document",
                                type(document),
                                document.number().text()),
                        about);
        BilledPeriod before = issued.change().before();
        if (before != null) {
            prose.add(
                    Text.of(
                            "explain.correction",
                            requireNonNull(document.details().corrects()).number()),
                    differences(issued, before));
        }
        return issued.change().after().state() == BilledPeriod.State.BILLED
                ? prose.add(BillWorking.of(issued.bill()))
                : prose;
    }

    private static List<Text> differences(Issued correction, BilledPeriod before) {
        List<Text> sentences = new ArrayList<>();
        sentences.add(
                Text.of("explain.reason", requireNonNullElse(correction.change().reason(), "")));
        correction
                .lines()
                .forEach(line -> sentences.add(Text.of(
                        "explain.difference",
                        Text.of("kind." + line.kind().code()),
                        line.group(),
                        BillNotes.quantity(line),
                        line.unitPrice(),
                        line.net())));
        sentences.add(Text.of(
                "explain.before_after",
                before.totals().gross(),
                correction.change().after().totals().gross(),
                correction.totals().gross()));
        return sentences;
    }

    private static Text summary(Document document) {
        return Text.of(
                "explain.summary",
                document.number().text(),
                type(document),
                document.issued(),
                document.details().period(),
                document.gross());
    }

    private static Text type(Document document) {
        return Text.of("type." + document.type().code());
    }
}
