package pl.zdroj.runs.jobs.web;

import java.util.List;
import java.util.function.Consumer;
import org.springframework.http.ResponseEntity;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.BackgroundTask;
import pl.zdroj.platform.web.BackgroundTasks;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.Run;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.preview.Review;
import pl.zdroj.runs.preview.Reviews;

/** Runs as the console's work in the background. */
public record RunTasks(BackgroundTasks tasks, BillingRuns billingRuns, Reviews reviews) {
    /** Previews a run; or for a form that asks for no preview, starts it. */
    public ResponseEntity<?> start(Submission form, RunOrder order) {
        Language language = form.asked().language;
        Text title = order.request().action().label();
        if (form.asked().has("review")) {
            return PageRequest.goTo(tasks.start(
                    BackgroundTask.TaskType.PREVIEW,
                    title,
                    form.returning(),
                    task -> RunTasks.reviewed(task, reviews.in(language).ofRun(order, task))));
        }
        BillingRuns runs = billingRuns.in(language);
        tasks.start(BackgroundTask.TaskType.RUN, title, form.returning(), task -> {
            if (order.request().equals(RunRequest.Billing.ALL)) {
                runs.issue(order, task, RunTasks.finished(task));
            } else {
                runs.issueAlone(order, task, RunTasks.finished(task));
            }
        });
        return PageRequest.goTo("/runs");
    }

    public static Link link(Run run) {
        return new Link(Link.to("/runs/one", "id", run.id()), run.folder());
    }

    /** Tells the task of each run as it ends. */
    public static Consumer<RunSummary> finished(BackgroundTask task) {
        return summary -> {
            Link open = link(summary.run()).saying("console.open_run");
            task.note(summary.headline());
            task.leadTo(
                    summary.run().request().uploadedFile().isEmpty()
                            ? List.of(open)
                            : List.of(open, new Link("/files", Text.of("console.files_and_undo"))));
        };
    }

    public static void reviewed(BackgroundTask task, Review review) {
        task.note(review.summary().headline());
        task.hold(review);
    }
}
