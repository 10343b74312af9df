package pl.zdroj.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.account.Delivery;
import pl.zdroj.batch.Progress;
import pl.zdroj.delivery.Remedies;
import pl.zdroj.outbox.Item;
import pl.zdroj.store.Hand;
import pl.zdroj.table.FileNames;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.OutboxWork;
import pl.zdroj.values.Keyword;

/** The outbox, its failures, and the print files. */
@Controller
class OutboxPages {
    private static final Pattern PRINT_FILE = Pattern.compile("[0-9_-]{1,30}\\.(?:pdf|csv)");

    private final ConsoleState console;

    OutboxPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/outbox")
    ResponseEntity<String> outbox(PageRequest asked) throws IOException {
        OutboxWork outbox = console.office.outbox();
        OutboxWork.Summary summary = outbox.summary();
        Page page = new Page(asked, Text.of("menu.outbox"));
        summary.ksefDeadline().ifPresent(warning -> page.note(Page.Tone.WARNING, warning));

        page.table(
                        "channel state documents -",
                        summary.counts(),
                        count -> List.of(
                                Text.of("channel." + count.channel().code()),
                                Text.of("state." + count.state().code()),
                                count.items(),
                                new Page.Link(
                                        PageRequest.address(
                                                "/outbox/list",
                                                "channel",
                                                count.channel().code(),
                                                "state",
                                                count.state().code()),
                                        Text.of("console.show"))))
                .form(Form.post(asked, "/outbox/send").buttons("send"));
        List<Item> failures = ListUtils.union(
                outbox.items(Delivery.KSEF, Item.State.REJECTED, "", Page.ROWS),
                outbox.items(Delivery.EMAIL, Item.State.UNCERTAIN, "", Page.ROWS));
        return items(page.heading("console.troubled"), asked, failures)
                .heading("console.print_files")
                .table(
                        "file -",
                        printFiles(),
                        name -> List.of(
                                name,
                                List.of(
                                        new Page.Link("/view/print/" + name + ".pdf", "PDF"),
                                        new Page.Link(
                                                "/view/print/" + name + ".csv", Text.of("console.dispatch_list")))))
                .show();
    }

    @GetMapping("/outbox/list")
    ResponseEntity<String> list(PageRequest asked) throws IOException {
        Delivery channel = asked.keyword("channel", Delivery.class);
        Item.State state = asked.keyword("state", Item.State.class);
        List<Item> items = console.office.outbox().items(channel, state, asked.text("after"), Page.ROWS);
        return items(
                        new Page(
                                asked,
                                Text.of(
                                        "place.file",
                                        Text.of("channel." + channel.code()),
                                        Text.of("state." + state.code()))),
                        asked,
                        items)
                .more(items, Item::place, "channel", channel.code(), "state", state.code())
                .show();
    }

    private static Page items(Page page, PageRequest asked, List<Item> items) {
        return page.table(
                "number account date message -",
                items,
                item -> List.of(
                        new Page.Link(DocumentPages.pdf(item.number()).href(), item.number()),
                        Page.account(item.account()),
                        item.issued(),
                        item.message(),
                        Form.post(asked, "/outbox")
                                .hidden("number", item.number())
                                .reason()
                                .buttons(Stream.of(Remedies.Remedy.values())
                                        .filter(remedy -> remedy.suits(item))
                                        .map(Keyword::code)
                                        .toArray(String[]::new))));
    }

    /** The newest first. */
    private List<String> printFiles() {
        Path folder = console.job.output().resolve("print");
        return (Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of())
                .stream()
                        .filter(file -> PRINT_FILE.matcher(FileNames.name(file)).matches())
                        .map(FileNames::stem)
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .limit(4L * Page.ROWS)
                        .toList();
    }

    @GetMapping("/view/print/{name}")
    ResponseEntity<org.springframework.core.io.Resource> printFile(@PathVariable String name) {
        Path file = Optional.of(name)
                .filter(PRINT_FILE.asMatchPredicate())
                .map(console.job.output().resolve("print")::resolve)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> Refusal.of("console.no_page"));
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(new FileSystemResource(file));
    }

    @PostMapping("/outbox")
    ResponseEntity<String> remedy(PageRequest asked) throws IOException {
        return asked.change(
                "/outbox",
                () -> console.office
                        .outbox()
                        .remedy(
                                asked.keyword("do", Remedies.Remedy.class),
                                asked.text("number"),
                                asked.hand(),
                                Progress.SILENT));
    }

    @PostMapping("/outbox/send")
    ResponseEntity<String> send(PageRequest asked) throws IOException {
        Hand hand = asked.hand("console");
        return asked.attempt(
                "/runs",
                "/outbox",
                () -> console.start(
                        BackgroundTask.Kind.SEND,
                        Text.of("menu.outbox"),
                        task -> console.send(hand, OutboxWork.PATIENCE, task)));
    }
}
