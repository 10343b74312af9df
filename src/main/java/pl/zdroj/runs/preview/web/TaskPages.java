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
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.BackgroundTasks;
import pl.zdroj.platform.web.Notice;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.WorkScreen;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.web.RunTasks;
import pl.zdroj.runs.preview.Review;
import pl.zdroj.runs.preview.Reviews;

/** Work in the background: how far it has come, what a preview has found, and carrying that out. */
@Controller
public record TaskPages(Reviews reviews, BillingRuns billingRuns, BackgroundTasks tasks) {

    /** An empty field matches any task. */
    record Stopping(String kind, String task) {}

    @GetMapping("/tasks/{id}")
    ResponseEntity<?> task(PageRequest request, @PathVariable String id) throws IOException {
        BackgroundTask task = tasks.get(id);
        // Asked first, so that a page which no longer refreshes is never an outdated one.
        WorkScreen work = task.shown();
        Optional<Review> review = task.held(Review.class);
        if (work.running()) {
            return request.show(work);
        } else if (request.http.getHeader(PageRequest.BY_SCRIPT) != null) {
            return ResponseEntity.noContent().build();
        } else if (task.followedBy != null) {
            return PageRequest.goTo(task.followedBy);
        } else if (review.isPresent()) {
            return request.show(Previews.of(request, task, review.get()));
        } else if (task.refusal().isPresent() && task.kind != BackgroundTask.TaskType.SEND) {
            return new Submission(request, "/")
                    .goTo(requireNonNull(task.origin)
                            .with(Notice.of(task.refusal().get())));
        }
        return request.show(work);
    }

    @GetMapping("/tasks/{id}/back")
    ResponseEntity<?> back(PageRequest request, @PathVariable String id) {
        return new Submission(request, "/").goTo(requireNonNull(tasks.get(id).origin));
    }

    @PostMapping("/tasks/{id}")
    ResponseEntity<?> confirm(PageRequest request, @PathVariable String id) {
        try {
            BackgroundTask preview = tasks.get(id);
            if (preview.held(Review.class).flatMap(Review::wildTotal).isPresent() && !request.has("accept")) {
                throw Refusal.of("console.accept_first");
            } else if (preview.followedBy == null) {
                start(request, preview);
            }
            return PageRequest.goTo(requireNonNull(preview.followedBy));
        } catch (Refusal refusal) {
            return new Submission(request, "/tasks/" + id).refuse(refusal);
        }
    }

    /** A second click finds the work that the first has started. */
    private synchronized void start(PageRequest request, BackgroundTask preview) {
        if (preview.followedBy != null) {
            return;
        }
        Review review = preview.held(Review.class).orElseThrow(() -> Refusal.of("console.preview_gone"));
        ChangeAuthor by = request.author(
                StringUtils.defaultIfEmpty(review.summary().run().request().reason(), PageRequest.NO_REASON));
        boolean accepts = request.has("accept");

        preview.followedBy =
                tasks.start(BackgroundTask.TaskType.RUN, preview.title, requireNonNull(preview.origin), task -> {
                    try (Review taken = preview.take(Review.class)) {
                        reviews.confirm(taken, by, accepts, request.language, task, RunTasks.finished(task));
                        taken.upload().ifPresent(upload -> task.note(taken.tally()));
                    }
                });
    }

    @PostMapping("/runs/stop")
    ResponseEntity<?> stop(PageRequest request, Stopping typed) throws IOException {
        for (BackgroundTask task : tasks.latest()) {
            if (task.isRunning() && task.kind.name().startsWith(typed.kind()) && task.id.startsWith(typed.task())) {
                task.stop();
                billingRuns.logStop(
                        request.authorWithAnyReason(), task.kind.name().toLowerCase(Locale.ROOT));
            }
        }
        return PageRequest.goTo(request.local("_back", "/runs"));
    }
}
