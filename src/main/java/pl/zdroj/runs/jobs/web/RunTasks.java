package pl.zdroj.runs.jobs.web;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.springframework.http.ResponseEntity;
import pl.zdroj.platform.change.Progress;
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
    ResponseEntity<?> start(Submission form, RunOrder ordered) {
        RunOrder order = ordered.in(form.request().language);
        Text title = order.request().action().label();
        if (form.request().has("review")) {
            return preview(form, title, task -> reviews.ofRun(order, task));
        }
        return run(form, title, task -> {
            if (order.request().equals(RunRequest.Billing.ALL)) {
                billingRuns.issue(order, task, finished(task));
            } else {
                billingRuns.issueAlone(order, task, finished(task));
            }
        });
    }

    /** Leads to the page that waits for the trial. */
    public ResponseEntity<?> preview(Submission form, Text title, IOFunction<Progress, Review> trial) {
        return PageRequest.goTo(tasks.start(BackgroundTask.TaskType.PREVIEW, title, form.returning(), task -> {
            Review review = trial.apply(task);
            task.note(review.summary().headline());
            task.hold(review);
        }));
    }

    /** Leads to the list of runs, which shows its progress. */
    public ResponseEntity<?> run(Submission form, Text title, IOConsumer<BackgroundTask> work) {
        tasks.start(BackgroundTask.TaskType.RUN, title, form.returning(), work);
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
}
