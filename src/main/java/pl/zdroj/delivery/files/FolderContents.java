package pl.zdroj.delivery.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Runs;

/** Reads in an output folder what has been issued and printed there, and finds what a database lacks of it. */
public record FolderContents(
        Sql sql, Documents documents, Letters letters, Runs runs, StoredCounter printed, Path output) {
    private static final Pattern RUN_FOLDER = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}.*");
    private static final Pattern PRINT_FILE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}_([0-9]{4,12})\\.pdf");
    private static final List<String> LISTS = List.of("ledger.csv", "letters.csv");
    private static final List<String> PDF_FOLDERS = List.of("paper", "email", "ksef", "letters");
    private static final int LONGEST_SEAL = 400;

    public List<Text> unknown() throws IOException {
        List<Text> unknown = new ArrayList<>();
        Set<String> own = Set.copyOf(sql.list(
                "select folder from run r where finished and (exists (select 1 from letter l where l.run = r.id)"
                        + " or exists (select 1 from run_documents d where d.run = r.id))",
                row -> row.text("folder")));
        for (Path folder : entries(output)) {
            if (Files.isRegularFile(folder.resolve("seal.txt"))) {
                strangeSeal(folder).ifPresent(unknown::add);
            } else if (RUN_FOLDER.matcher(FileNames.name(folder)).matches() && !own.contains(FileNames.name(folder))) {
                unsealed(folder).ifPresent(unknown::add);
            }
        }
        // Listed before they are counted, since a send may be adding one.
        List<Path> printFiles = entries(output.resolve("print"));
        long lastPrinted = printed.get();
        for (Path file : printFiles) {
            Matcher name = PRINT_FILE.matcher(FileNames.name(file));
            if (name.matches() && Long.parseLong(name.group(1)) > lastPrinted) {
                unknown.add(Text.of("output.print_file", file));
            }
        }
        return unknown;
    }

    private Optional<Text> strangeSeal(Path folder) throws IOException {
        String seal;
        try (InputStream in = Files.newInputStream(folder.resolve("seal.txt"))) {
            seal = Cell.clean(new String(in.readNBytes(LONGEST_SEAL), UTF_8));
        }
        String number = StringUtils.substringAfter(seal, " ");
        return documents.byNumber(number).map(documents::seal).equals(Optional.of(seal))
                ? Optional.empty()
                : Optional.of(Text.of("verify.seal", folder, number));
    }

    /** Letters have no seal, and neither has a run that was interrupted. */
    private Optional<Text> unsealed(Path folder) {
        if (PDF_FOLDERS.stream().allMatch(name -> entries(folder.resolve(name)).isEmpty())
                && !Files.exists(folder.resolve("letters.csv"))) {
            return Optional.empty();
        }
        List<Path> lists =
                LISTS.stream().map(folder::resolve).filter(Files::isRegularFile).toList();
        if (lists.isEmpty()) {
            boolean own = runs.unfinished()
                    .filter(run -> run.folder().equals(FileNames.name(folder)))
                    .isPresent();
            return own ? Optional.empty() : Optional.of(Text.of("output.unfinished_run", folder));
        }
        return lists.stream().flatMap(list -> firstUnknownIn(list).stream()).findFirst();
    }

    private Optional<Text> firstUnknownIn(Path list) {
        List<String> unknown = new ArrayList<>();
        new Table(list.toString(), List.of(Column.text("number").key())).read(list, row -> {
            List<String> number = List.of(row.raw("number"));
            if (unknown.isEmpty()
                    && documents.byNumbers(number).isEmpty()
                    && letters.byNumbers(number).isEmpty()) {
                unknown.addAll(number);
            }
        });
        return unknown.stream().findFirst().map(number -> Text.of("output.lists", list, number));
    }

    private static List<Path> entries(Path folder) {
        return Files.isDirectory(folder) ? FileNames.list(folder) : List.of();
    }
}
