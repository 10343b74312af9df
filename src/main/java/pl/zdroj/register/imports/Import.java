package pl.zdroj.register.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.Run;
import pl.zdroj.tariffs.files.TariffFolders;

/** One run's import. Until it is complete, the next attempt does all of it again from the files as they are then. */
public final class Import {
    private final Importer importer;
    private final Run run;
    private final SortedInput files;
    private final ImportContext context;
    private final EarlierStatements earlierStatements;

    Import(Importer importer, Run run, SortedInput files, @Nullable LocalDate today) {
        this.importer = importer;
        this.run = run;
        this.files = files;
        context = importer.contexts().ofFiles(run, files, today);
        earlierStatements = files.earlierStatements();
    }

    /** Forgets what an interrupted attempt reported, since this one will report it again. */
    public void begin() {
        importer.merges().forget(run.id());
    }

    public void merge(List<? extends List<IncomingRow>> chunk) {
        Map<InputKind, List<IncomingRow>> byKind = new EnumMap<>(InputKind.class);
        chunk.forEach(group -> byKind.computeIfAbsent(group.get(0).file().kind(), kind -> new ArrayList<>())
                .addAll(group));
        byKind.computeIfPresent(
                InputKind.BANK, (kind, rows) -> BankRows.toldApart(rows, context.stored, earlierStatements));
        if (files.upload().isPresent()) {
            byKind.computeIfPresent(InputKind.READINGS, (kind, rows) -> StuckDials.marked(rows, context.stored));
        }
        byKind.forEach((kind, rows) -> files.upload()
                .ifPresentOrElse(
                        upload -> upload.watch(rows, () -> mergeKind(kind, rows)), () -> mergeKind(kind, rows)));
    }

    private RowMerge<?> mergeKind(InputKind kind, List<IncomingRow> rows) {
        RowMerge<?> merge = importer.merges().of(kind, rows, context);
        importer.effects().follow(kind, merge.merge(), merge.rejections(), context);
        return merge;
    }

    /** Finds what else the import affects, and then records the files as imported. */
    public void complete(TariffFolders tariffFolders, boolean rehearsal) {
        importer.completion().complete(run, files, tariffFolders);
        importer.importWarnings().add(run, files, context, tariffFolders, rehearsal);
        importer.sql().inTransaction(() -> {
            files.upload().ifPresent(upload -> upload.complete(run, context.author));
            importer.importLog().remember(run.id(), files.files());
            importer.runs().markImported(run);
        });
    }
}
