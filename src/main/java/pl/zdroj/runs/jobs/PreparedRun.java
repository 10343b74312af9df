package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.imports.UploadedFile;
import pl.zdroj.tariffs.files.TariffFolders;

/** An order, with the job's settings and the tariffs as they were read for it. */
public final class PreparedRun {
    final RunOrder order;
    final RunSettings settings;
    final TariffFolders tariffs;
    final LocalDate today;
    final Language language;
    final Progress progress;

    @Nullable
    UploadedFile upload;

    boolean begun;

    /** @throws Refusal if a tariff has a mistake, or the date is in the future */
    PreparedRun(RunOrder order, RunSettings job, LocalDate today, Language usual, Progress progress) {
        this.order = order;
        this.settings = order.message().isEmpty() ? job : job.saying(order.message());
        this.tariffs = TariffFolders.read(settings.tariffs());
        this.today = today;
        this.language = requireNonNullElse(order.language(), usual);
        this.progress = progress;
        if (order.date().isAfter(today) && !settings.isRehearsal()) {
            throw Refusal.of("run.future", order.date(), today);
        }
        // No regulator approves a tariff so early, so its year is wrong, and the old prices would go on being billed.
        List<Text> far = tariffs.beginningAfter(Days.later(today, order.date()).plusYears(5));
        if (!far.isEmpty()) {
            throw new Refusal(far);
        }
    }

    /** For a request to import this one file. */
    public PreparedRun uploading(UploadedFile file) {
        upload = file;
        return this;
    }

    /** Whether a run has been recorded for it, which stays to be finished if it fails. */
    public boolean hasBegun() {
        return begun;
    }

    InputSource input(RunRequest request, Purpose purpose) {
        InputSource all = settings.inputSource().forRun(tariffs.tariffs(), order.by(), purpose == Purpose.CHECK);
        return request.uploadedFile()
                .flatMap(name -> Optional.ofNullable(upload)
                        .filter(file -> file.name().equals(name))
                        .or(() -> UploadedFile.placed(all.folder(), name)))
                .map(all::only)
                .orElse(all);
    }
}
