package pl.zdroj.runs.preview.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.app.console.ConsoleState;
import pl.zdroj.app.console.WorkScreens;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.Notice;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.preview.Review;
import pl.zdroj.runs.preview.Reviews;

/** Work in the background: how far it has come, what a preview has found, and carrying that out. */
@Controller
public class TaskPages {

    private final ConsoleState console;

    TaskPages(ConsoleState console) {
        this.console = console;
    }

    /** Previews a run; or for a form that asks for no preview, starts it. */
    public static ResponseEntity<?> run(ConsoleState console, Submission form, RunOrder order) {
        Language language = form.asked().language;
        Text title = Words.of(order.mandate().action());
        if (form.asked().has("review")) {
            return PageRequest.goTo(console.start(
                    BackgroundTask.TaskType.PREVIEW,
                    title,
                    form.returning(),
                    task -> task.reviewed(console.office.reviews(language).ofRun(order, task))));
        }
        BillingRuns runs = console.office.runs(language);
        console.start(BackgroundTask.TaskType.RUN, title, form.returning(), task -> {
            if (order.mandate().equals(Mandate.BILL)) {
                runs.issue(order, task, task::finished);
            } else {
                runs.issueAlone(order, task, task::finished);
            }
        });
        return PageRequest.goTo("/runs");
    }

    @GetMapping("/tasks/{id}")
    ResponseEntity<?> task(PageRequest asked, @PathVariable String id) throws IOException {
        BackgroundTask task = console.recentTasks.get(id);
        // Asked first, so that a page which no longer refreshes is never an outdated one.
        WorkScreens.Work work = task.shown();
        Optional<Review> review = task.review();
        if (work.running()) {
            return asked.show(work);
        } else if (asked.request.getHeader(PageRequest.BY_SCRIPT) != null) {
            return ResponseEntity.noContent().build();
        } else if (task.followedBy != null) {
            return PageRequest.goTo(task.followedBy);
        } else if (review.isPresent()) {
            return asked.show(Previews.of(asked, task, review.get()));
        } else if (task.refusal().isPresent() && task.kind != BackgroundTask.TaskType.SEND) {
            return new Submission(asked, "/")
                    .goTo(requireNonNull(task.origin)
                            .with(Notice.of(task.refusal().get())));
        }
        return asked.show(work);
    }

    @GetMapping("/tasks/{id}/back")
    ResponseEntity<?> back(PageRequest asked, @PathVariable String id) {
        return new Submission(asked, "/").goTo(requireNonNull(console.recentTasks.get(id).origin));
    }

    @PostMapping("/tasks/{id}")
    ResponseEntity<?> confirm(PageRequest asked, @PathVariable String id) throws IOException {
        return new Submission(asked, "/tasks/" + id).attempt(() -> {
            BackgroundTask preview = console.recentTasks.get(id);
            if (preview.review().flatMap(Review::wildTotal).isPresent() && !asked.has("accept")) {
                throw Refusal.of("console.accept_first");
            } else if (preview.followedBy == null) {
                start(asked, preview);
            }
            return PageRequest.goTo(requireNonNull(preview.followedBy));
        });
    }

    /** A second click finds the work that the first has started. */
    private synchronized void start(PageRequest asked, BackgroundTask preview) {
        if (preview.followedBy != null) {
            return;
        }
        Review review = preview.review().orElseThrow(() -> Refusal.of("console.preview_gone"));
        ChangeAuthor by = asked.hand(
                StringUtils.defaultIfEmpty(review.summary().run().mandate().reason(), PageRequest.NO_REASON));
        boolean accepts = asked.has("accept");
        Reviews reviews = console.office.reviews(asked.language);
        preview.followedBy =
                console.start(BackgroundTask.TaskType.RUN, preview.title, requireNonNull(preview.origin), task -> {
                    try (Review taken = preview.takeReview()) {
                        reviews.confirm(taken, by, accepts, task, task::finished);
                        taken.upload().ifPresent(upload -> task.note(taken.tally()));
                    }
                });
    }

    @PostMapping("/runs/stop")
    ResponseEntity<?> stop(PageRequest asked) throws IOException {
        for (BackgroundTask task : console.tasks()) {
            if (task.isRunning()
                    && task.kind.name().startsWith(asked.text("kind"))
                    && task.id.startsWith(asked.text("task"))) {
                task.stop();
                console.office
                        .maintenance()
                        .logBeside(
                                asked.handWithAnyReason(),
                                "stop " + task.kind.name().toLowerCase(Locale.ROOT),
                                "");
            }
        }
        return PageRequest.goTo(asked.local("_back", "/runs"));
    }
}
