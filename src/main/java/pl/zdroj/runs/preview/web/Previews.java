package pl.zdroj.runs.preview.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.UploadedFile;
import pl.zdroj.register.imports.UploadedRow;
import pl.zdroj.reports.customer.web.CardTables;
import pl.zdroj.runs.preview.Review;
import pl.zdroj.runs.uploads.web.FilePages;

/** Lays out what a run or an upload would do. */
final class Previews {
    private Previews() {}

    static Screen of(PageRequest request, BackgroundTask task, Review review) throws IOException {
        Table remarks = new TableOf<>("remarks", review.remarks())
                .cell(
                        "kind",
                        remark -> new Cells.Badge(
                                remark.kind() == Review.Remark.RemarkType.WARNING ? Tone.WARNING : Tone.BAD,
                                Text.of("remark." + remark.kind().code())))
                .cell(
                        "account",
                        remark -> remark.account().isEmpty()
                                ? Cells.EMPTY
                                : new Link(Link.hold(remark.account()).href(), remark.account()))
                .words("message", Review.Remark::message)
                .perPage(TableOf.ROWS / 5)
                .shown(request);
        return review.upload().isPresent()
                ? ofUpload(request, task, review, remarks)
                : ofRun(request, task, review, remarks);
    }

    private static Screen ofRun(PageRequest request, BackgroundTask task, Review review, Table remarks)
            throws IOException {
        Run run = review.summary().run();
        Documents.Sums total = review.summary().total();
        List<Fact> tiles = List.of(
                Fact.of("issued", run.date()),
                Fact.of("documents", total.documents()),
                Fact.of("gross", total.gross()),
                count("held", review, Review.Remark.RemarkType.HELD),
                count("rejected", review, Review.Remark.RemarkType.REJECTED),
                Fact.of("warnings", review.count(Review.Remark.RemarkType.WARNING)));
        List<Text> notes = new ArrayList<>();
        if (!review.files().isEmpty()) {
            notes.add(Text.of("console.will_import", Text.firstOf(review.files(), 12)));
        }
        if (!run.request().reason().isEmpty() && !run.request().wasAbandoned()) {
            notes.add(Text.of("explain.reason", run.request().reason()));
        }
        boolean givesUp = run.request().action() == RunAction.GIVE_UP;
        boolean worthwhile = total.documents() > 0
                || givesUp
                || review.isOfARestart()
                || run.request().action() == RunAction.BILL;
        if (total.documents() == 0) {
            notes.add(Text.of("console.nothing_to_issue"));
        }
        if (review.hasDoubtedTariff()) {
            notes.add(0, Text.of("tariff.preview_doubted"));
        }
        boolean stopped = review.hasDoubtedTariff() && review.wildTotal().isEmpty() && !review.isOfARestart();
        return new PreviewScreen(
                task.id,
                task.title,
                tiles,
                notes,
                review.wildTotal(),
                Optional.of(button(review, givesUp)).filter(shown -> worthwhile && !stopped),
                List.of(),
                List.of(
                        remarks,
                        CardTables.issued("to_issue", review.documents(), false).shown(request)));
    }

    private static Text button(Review review, boolean givesUp) {
        Documents.Sums total = review.summary().total();
        if (review.isOfARestart()) {
            return Text.of("button.restart");
        }
        return total.documents() > 0
                ? Text.of("button.issue", total.documents(), total.gross())
                : Text.of(givesUp ? "confirm.give_up" : "button.run_anyway");
    }

    private static Fact count(String label, Review review, Review.Remark.RemarkType kind) {
        return Fact.of(label, review.count(kind), review.count(kind) > 0);
    }

    private static Screen ofUpload(PageRequest request, BackgroundTask task, Review review, Table remarks)
            throws IOException {
        List<Fact> tiles = Stream.of(
                        UploadedRow.Fate.ADDED,
                        UploadedRow.Fate.CHANGED,
                        UploadedRow.Fate.UNCHANGED,
                        UploadedRow.Fate.REJECTED,
                        UploadedRow.Fate.KEPT,
                        UploadedRow.Fate.SETTLED)
                .filter(fate ->
                        review.count(fate) > 0 || (fate != UploadedRow.Fate.KEPT && fate != UploadedRow.Fate.SETTLED))
                .map(fate -> new Fact(
                        fate.label(),
                        review.count(fate),
                        fate == UploadedRow.Fate.REJECTED && review.count(fate) > 0 ? Tone.BAD : Tone.PLAIN))
                .toList();
        List<Table> tables = new ArrayList<>(List.of(remarks));
        for (UploadedRow.Fate fate : Stream.of(UploadedRow.Fate.values())
                .filter(shown -> shown != UploadedRow.Fate.UNCHANGED && review.count(shown) > 0)
                .toList()) {
            tables.add(new TableOf<>(fate.code(), review.rows().where(row -> row.fate() == fate))
                    .cell("line", row -> row.line() == 0 ? Cells.EMPTY : Cells.of(row.line()))
                    .words("key", UploadedRow::name)
                    .cell(
                            "account",
                            row -> new Cells.Parts(row.accounts().stream()
                                    .limit(3)
                                    .map(Cells::of)
                                    .toList()))
                    .words("details", UploadedRow::details)
                    .perPage(TableOf.ROWS / 2)
                    .shown(request, fate.label()));
        }
        UploadedFile file = review.upload().orElseThrow().file();
        List<Link> links = file.kind() == InputKind.BANK
                ? List.of()
                : List.of(new Link(
                        Link.to("/files/columns", "upload", FilePages.idOf(file)), Text.of("console.change_columns")));
        return new PreviewScreen(
                task.id,
                task.title,
                tiles,
                List.of(),
                Optional.empty(),
                Optional.of(Text.of("button.apply")),
                links,
                tables);
    }
}
