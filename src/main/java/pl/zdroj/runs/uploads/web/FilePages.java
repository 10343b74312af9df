package pl.zdroj.runs.uploads.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Recent;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.edits.web.CellFields;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.FileColumns;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.register.imports.Upload;
import pl.zdroj.register.imports.UploadedFile;
import pl.zdroj.runs.jobs.web.RunTasks;
import pl.zdroj.runs.preview.Reviews;
import pl.zdroj.runs.uploads.LastImport;
import pl.zdroj.runs.uploads.Uploads;

/** Uploading input files, saying what their columns mean, and the rows that were rejected. */
@Controller
public record FilePages(
        Reviews reviews,
        Uploads uploads,
        LastImport lastImport,
        RowEdits rowEdits,
        RunTasks runTasks,
        Recent<Uploads.Received> recentUploads) {
    static final List<Link> TABS = List.of(
            new Link("/files", Text.of("console.uploading")), new Link("/files/settled", Text.of("table.settled")));

    record Sent(@Nullable InputKind kind) {}

    record Waiting(String upload) {}

    @GetMapping("/files")
    ResponseEntity<?> files(PageRequest request) throws IOException {
        Table rejected = new TableOf<>("rejected", uploads.rejectedRows())
                .words("file", row -> Text.of("console.file_line", row.file(), row.line()))
                .words("key", row -> CellWords.name(row.kind(), row.cells()))
                .text("column", RejectedRow::column)
                .words("message", RejectedRow::message)
                .buttons(row -> mending(row, "/files"))
                .shown(request);
        return request.show(new FilesScreen(
                TABS, lastImport.files(), PageRequest.LARGEST_UPLOAD_MEGABYTES * FileUtils.ONE_MB, rejected));
    }

    public static List<TableCell> mending(RejectedRow row, String back) {
        Cells.Act dismiss = new Cells.Act("/rows", "dismiss_row", Map.of("rejected", Long.toString(row.id())));
        return row.kind() == InputKind.BANK
                ? List.of(dismiss)
                : List.of(
                        new Cells.Change(
                                new Link(Link.to("/rows", "rejected", row.id(), "back", back), Text.of("button.mend"))),
                        dismiss);
    }

    @GetMapping("/files/settled")
    ResponseEntity<?> settled(PageRequest request) throws IOException {
        Table settled = new TableOf<>("settled", uploads.settledRows())
                .day("date", RejectedRow.Settled::day)
                .words(
                        "key",
                        done -> CellWords.name(done.row().kind(), done.row().cells()))
                .words("message", done -> done.row().placed())
                .text("who", RejectedRow.Settled::who)
                .text("reason", done -> Words.reason(done.why()))
                .shown(request);
        return request.show(new TablesScreen(Text.of("menu.files"), TABS, Optional.empty(), List.of(settled)));
    }

    @PostMapping("/files")
    ResponseEntity<?> upload(Submission form, Sent sent, @RequestParam MultipartFile file) throws IOException {
        PageRequest request = form.request();
        Uploads.Received received = receive(sent.kind(), file);
        if (!request.has("review")) {
            ChangeAuthor by = request.author(received.file().name());
            return runTasks.run(
                    form,
                    title(received),
                    task -> uploads.importAtOnce(received, by, request.language, task, RunTasks.finished(task)));
        }
        boolean unclear = uploads.columns(received)
                .filter(columns -> columns.needsMapping(uploads.mappingOf(received)))
                .isPresent();
        return unclear
                ? PageRequest.goTo(Link.to("/files/columns", "upload", idOf(received.file())))
                : preview(form, received);
    }

    private Uploads.Received receive(@Nullable InputKind chosen, MultipartFile file) throws IOException {
        String name = requireNonNullElse(file.getOriginalFilename(), "");
        InputKind kind =
                chosen != null ? chosen : Upload.kindOf(name).orElseThrow(() -> Refusal.of("upload.which_kind", name));
        Path content = Files.createTempFile("zdroj-upload", "");
        try {
            file.transferTo(content);
            Uploads.Received received = uploads.receive(kind, name, content);
            recentUploads.put(idOf(received.file()), received);
            return received;
        } catch (RuntimeException e) {
            Files.delete(content);
            throw e;
        }
    }

    public static String idOf(UploadedFile file) {
        return FileNames.name(file.path());
    }

    private static Text title(Uploads.Received received) {
        return Text.of(
                "console.upload_of",
                received.file().kind().label(),
                received.file().name());
    }

    private ResponseEntity<?> preview(Submission form, Uploads.Received received) {
        Language language = form.request().language;
        return runTasks.preview(form, title(received), task -> reviews.ofUpload(received, language, task));
    }

    private Uploads.Received waiting(Waiting file) {
        return Optional.of(recentUploads.get(file.upload()))
                .filter(received -> Files.exists(received.file().path()))
                .orElseThrow(() -> Refusal.of("console.preview_gone"));
    }

    private FileColumns columnsOf(Uploads.Received received) {
        return uploads.columns(received).orElseThrow(() -> Refusal.of("console.no_page"));
    }

    @GetMapping("/files/columns")
    ResponseEntity<?> columns(PageRequest request, Waiting file) {
        Uploads.Received received = waiting(file);
        InputKind kind = received.file().kind();
        FileColumns columns = columnsOf(received);
        Mapping mapping = uploads.mappingOf(received);
        CellFields fields = new CellFields(rowEdits.references(), request.language);
        List<Field.Option> options =
                new ArrayList<>(List.of(new Field.Option(Mapping.IGNORE, Text.of("console.ignore_column"))));
        Stream.concat(
                        kind.templateColumns().stream(),
                        kind == InputKind.ACCOUNTS ? fields.references().facts().stream() : Stream.empty())
                .forEach(column -> options.add(new Field.Option(column, CellWords.label(kind, column))));
        List<Field> defaults = Stream.concat(columns.missing().stream(), mapping.defaults().keySet().stream())
                .distinct()
                .map(column -> fields.field(kind, column, mapping.defaults().getOrDefault(column, ""))
                        .optional())
                .toList();
        return request.show(
                new ColumnsScreen(file.upload(), received.file().name(), columns, mapping, options, defaults));
    }

    /** Choosing a column can bring values to light that are not known, and then the page asks about those. */
    @PostMapping("/files/columns")
    ResponseEntity<?> map(Submission form, Waiting file) {
        PageRequest request = form.request();
        Uploads.Received before = waiting(file);
        FileColumns shown = columnsOf(before);
        Map<String, String> columns = new TreeMap<>();
        IntStream.range(0, shown.titles().size())
                .forEach(i -> columns.put(
                        Mapping.fold(shown.titles().get(i).text()),
                        StringUtils.defaultIfEmpty(request.text("title." + i), Mapping.IGNORE)));
        Map<String, Map<String, String>> values = new TreeMap<>();
        uploads.mappingOf(before).values().forEach((column, meanings) -> values.put(column, new TreeMap<>(meanings)));
        List<FileColumns.Value> unknown = shown.unknownValues();
        IntStream.range(0, unknown.size())
                .forEach(i -> values.computeIfAbsent(unknown.get(i).column(), column -> new TreeMap<>())
                        .put(
                                Mapping.fold(unknown.get(i).text()),
                                StringUtils.defaultIfEmpty(
                                        request.text("meaning." + i),
                                        unknown.get(i).text())));
        Uploads.Received mapped =
                before.readBy(new Mapping(columns, values, new TreeMap<>(CellFields.filled(request))));
        recentUploads.put(file.upload(), mapped);
        return columnsOf(mapped).needsMapping(requireNonNull(mapped.file().mapping()))
                ? PageRequest.goTo(Link.to("/files/columns", "upload", file.upload()))
                : preview(form, mapped);
    }

    @PostMapping("/files/undo")
    ResponseEntity<?> undo(Submission form) throws IOException {
        return form.carryOut(Submission.Reason.REQUIRED, lastImport.undo());
    }
}
