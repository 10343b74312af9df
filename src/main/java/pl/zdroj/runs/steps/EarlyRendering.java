package pl.zdroj.runs.steps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.posting.Plans;

/** Posting takes one thread, so others render what it has committed. What is left when it ends is the render step's. */
public final class EarlyRendering implements Tasklet {
    /** Short, since a checkpoint of the embedded database holds up every writer while it waits for open transactions. */
    private static final long WAIT_MILLIS = 100;

    private final Plans plans;
    private final DocumentFiles files;
    private final Supplier<Documents.Range> committed;
    private final Path folder;
    private final CountDownLatch postingEnded = new CountDownLatch(1);
    private long lastTaken;

    public EarlyRendering(Plans plans, DocumentFiles files, Supplier<Documents.Range> committed, Path folder) {
        this.plans = plans;
        this.files = files;
        this.committed = committed;
        this.folder = folder;
    }

    /** For the posting step, which may end with plans left, if it fails. */
    public StepExecutionListener follower() {
        return new StepExecutionListener() {
            @Override
            public ExitStatus afterStep(StepExecution step) {
                postingEnded.countDown();
                return step.getExitStatus();
            }
        };
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context)
            throws IOException, InterruptedException {
        if (postingEnded.getCount() == 0 || nothingToFollow()) {
            return RepeatStatus.FINISHED;
        }
        List<Document> page = takePage();
        if (page.isEmpty()) {
            return RepeatStatus.continueIf(!postingEnded.await(WAIT_MILLIS, TimeUnit.MILLISECONDS));
        }
        files.write(folder, page);
        contribution.incrementWriteCount(page.size());
        return RepeatStatus.CONTINUABLE;
    }

    /** On a restart the posting step may be complete already, and then its follower is never told. */
    private synchronized boolean nothingToFollow() {
        return lastTaken == 0 && !plans.anyWaiting();
    }

    /** Documents that no other thread has been given, or none if posting has yet to commit more. */
    private synchronized List<Document> takePage() {
        Documents.Range posted = committed.get();
        Iterator<List<Document>> pages = files.unwritten(
                        new Documents.Range(Math.max(posted.after(), lastTaken), posted.last()))
                .iterator();
        if (!pages.hasNext()) {
            return List.of();
        }
        List<Document> page = pages.next();
        lastTaken = page.get(page.size() - 1).id();
        return page;
    }
}
