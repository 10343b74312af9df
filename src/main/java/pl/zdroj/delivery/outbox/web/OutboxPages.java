package pl.zdroj.delivery.outbox.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.delivery.ksef.ReceiptImport;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.PrintFiles;
import pl.zdroj.delivery.outbox.RemedyService;
import pl.zdroj.delivery.outbox.Sending;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.BackgroundTasks;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.tariffs.model.Delivery;

/** The outbox: sending, what went wrong, what has gone, and the print files. */
@Controller
public record OutboxPages(
        Sending sending,
        OutboxService outboxService,
        RemedyService remedyService,
        ReceiptImport receiptImport,
        PrintFiles printFiles,
        BackgroundTasks tasks) {
    private static final List<Link> TABS = List.of(
            new Link("/outbox", Text.of("console.to_send")),
            tab(Delivery.PAPER, OutboxEntry.State.SENT),
            tab(Delivery.EMAIL, OutboxEntry.State.SENT),
            tab(Delivery.KSEF, OutboxEntry.State.SENT),
            tab(Delivery.EMAIL, OutboxEntry.State.MOVED),
            tab(Delivery.PAPER, OutboxEntry.State.WITHDRAWN),
            tab(Delivery.EMAIL, OutboxEntry.State.WITHDRAWN),
            tab(Delivery.KSEF, OutboxEntry.State.WITHDRAWN));

    record Queue(Delivery channel, OutboxEntry.State state) {
        Text title() {
            return Text.of("place.file", channel.label(), state.label());
        }
    }

    @GetMapping("/outbox")
    ResponseEntity<?> outbox(PageRequest request) throws IOException {
        OutboxService.Summary summary = outboxService.summary();
        Table queues = new TableOf<>("queues", summary.counts())
                .keyword("channel", Outbox.Count::channel)
                .cell(
                        "state",
                        count -> new Link(
                                listOf(count.channel(), count.state()),
                                count.state().label()))
                .cell("documents", count -> Cells.of(count.items()))
                .shown(request);
        Table printed = new TableOf<>("print_files", printFiles.names())
                .text("file", name -> name)
                .buttons(name -> List.of(
                        new Link("/view/print/" + name + ".pdf", "PDF"),
                        new Link("/view/print/" + name + ".csv?words", Text.of("console.dispatch_list"))))
                .perPage(TableOf.ROWS / 5)
                .shown(request);
        return request.show(new OutboxScreen(
                summary.ksefDeadline(),
                TABS,
                List.of(queues, items("troubled", outboxService.troubled()).shown(request), printed)));
    }

    private static String listOf(Delivery channel, OutboxEntry.State state) {
        return Link.to("/outbox/list", "channel", channel.code(), "state", state.code());
    }

    private static Link tab(Delivery channel, OutboxEntry.State state) {
        return new Link(listOf(channel, state), new Queue(channel, state).title());
    }

    @GetMapping("/outbox/list")
    ResponseEntity<?> list(PageRequest request, Queue queue) throws IOException {
        Table items = items("items", outboxService.items(queue.channel(), queue.state()))
                .continuingAfter(OutboxEntry::place)
                .shown(request, queue.title());
        return request.show(new TablesScreen(Text.of("menu.outbox"), TABS, Optional.empty(), List.of(items)));
    }

    private static TableOf<OutboxEntry> items(String name, Rows<OutboxEntry> items) {
        return new TableOf<>(name, items)
                .cell("number", item -> Link.document(item.number()))
                .cell("account", item -> Link.account(item.account()))
                .day("issued", OutboxEntry::issued)
                .day("since", OutboxEntry::since)
                .words("details", OutboxEntry::message)
                .buttons(item -> DeliveryCells.remedies(List.of(item)));
    }

    @GetMapping("/view/print/{name}")
    ResponseEntity<?> printFile(PageRequest request, @PathVariable String name) throws IOException {
        return request.has("words") && name.endsWith(".csv")
                ? Downloads.of(
                        name,
                        out -> out.write(
                                printFiles.dispatchList(name, request.language).getBytes(UTF_8)))
                : Downloads.of(printFiles.file(name));
    }

    record Deciding(@BindParam("do") Remedies.Remedy remedy, String number) {}

    @PostMapping("/outbox")
    ResponseEntity<?> remedy(Submission form, Deciding typed) throws IOException {
        return form.carryOut(Submission.Reason.REQUIRED, remedyService.propose(typed.remedy(), typed.number()));
    }

    @PostMapping("/outbox/send")
    ResponseEntity<?> send(Submission form, PageRequest request) throws IOException {
        Books.Change outlook = by -> sending.outlook().effects();
        if (request.has("review") || request.has("_cancel")) {
            return form.carryOut(Submission.Reason.OPTIONAL, Proposal.checking(outlook, outlook));
        }
        ChangeAuthor by = request.authorWithAnyReason();
        if (request.has("shown") && !Proposal.sealOf(outlook.make(by)).equals(request.text("shown"))) {
            throw Refusal.of("proposal.outdated");
        }
        String address = tasks.start(
                BackgroundTask.TaskType.SEND,
                Text.of("menu.outbox"),
                form.returning(),
                task -> sending.sendInBackground(by, OutboxService.PATIENCE, task));
        return PageRequest.goTo(request.has("shown") ? address : "/runs");
    }

    @PostMapping("/outbox/receipt")
    ResponseEntity<?> receipt(Submission form, PageRequest request, @RequestParam MultipartFile file)
            throws IOException {
        Path folder = Files.createTempDirectory("zdroj-upload");
        try {
            Path upo = folder.resolve("UPO.xml");
            file.transferTo(upo);
            List<Text> notes = new ArrayList<>();
            ReceiptImport.Receipts receipts =
                    receiptImport.read(List.of(upo), request.authorWithAnyReason(), notes::add);
            return form.tell(ChangeResult.of(List.of(Text.of("upo.done", receipts.numbered(), receipts.refused())))
                    .warning(notes));
        } finally {
            Folders.delete(folder);
        }
    }
}
