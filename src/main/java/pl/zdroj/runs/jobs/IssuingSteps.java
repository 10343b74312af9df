package pl.zdroj.runs.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.builder.FlowBuilder;
import org.springframework.batch.core.job.flow.Flow;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.ChunkOrientedStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.posting.Draft;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.invoicing.posting.Posting;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.register.history.Run;
import pl.zdroj.runs.steps.DraftReader;
import pl.zdroj.runs.steps.EarlyRendering;
import pl.zdroj.runs.steps.PostingWriter;
import pl.zdroj.runs.steps.TotalCheck;

/** The steps that issue documents, in the order in which they run. */
@Lazy
@Configuration(proxyBeanMethods = false)
public final class IssuingSteps {
    private final RunAttempt attempt;
    private final Partitioning partitioning;
    private final Sql sql;
    private final Run run;
    private final Progress progress;
    private final Plans plans;
    private final TotalCheck totalCheck;
    private final Documents documents;
    private final DocumentFiles files;
    private final Supplier<Posting> posting;

    /** Known once rating has begun. Counting the drafts after it would mean reading them all. */
    private @Nullable Long drafts;

    public IssuingSteps(
            Partitioning partitioning,
            Plans plans,
            TotalCheck totalCheck,
            Documents documents,
            DocumentFiles files,
            Supplier<Posting> posting) {
        this.partitioning = partitioning;
        this.attempt = partitioning.attempt();
        this.sql = partitioning.sql();
        this.run = attempt.run();
        this.progress = attempt.progress();
        this.plans = plans;
        this.totalCheck = totalCheck;
        this.documents = documents;
        this.files = files;
        this.posting = posting;
    }

    /** Once the total has been checked no account is rated again, or an invoice could be cancelled and reissued twice. */
    @Bean
    Step rate(JobRepository repository, Step ratePartition) {

        Supplier<Long> due =
                SingletonSupplier.of(() -> totalCheck.totals().isDecided(run.id()) ? 0 : plans.countUnplanned(run));
        return partitioning.step(
                repository,
                Progress.Stage.RATE,
                ratePartition,
                () -> {
                    drafts = plans.count() + due.get();
                    return due.get();
                },
                parts -> plans.split(run, due.get(), parts).stream()
                        .map(range -> partitioning.partition(range.after(), range.last()))
                        .toList());
    }

    @Bean
    Step checkTotal(JobRepository repository) {
        return new StepBuilder("checkTotal", repository)
                .tasklet((contribution, context) -> {
                    if (!totalCheck.letsPass(
                            run, attempt.purpose(), attempt.prepared().order.accepted())) {
                        drafts = 0L;
                    }
                    return RepeatStatus.FINISHED;
                })
                .build();
    }

    @Bean
    Step post(JobRepository repository) {
        return postingStep(repository).build();
    }

    /** One thread, since numbers are given in order. */
    private ChunkOrientedStepBuilder<List<Draft>, List<Draft>> postingStep(JobRepository repository) {
        return new StepBuilder("post", repository)
                .<List<Draft>, List<Draft>>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(new DraftReader(plans))
                .writer(new PostingWriter(SingletonSupplier.of(posting)))
                .listener(StepProgress.ofStep(
                        progress, Progress.Stage.POST, () -> drafts == null ? plans.count() : drafts))
                .listener(StepProgress.<List<Draft>>ofChunks(progress, List::size));
    }

    /** Other threads begin to render what is posted. If one fails, the render step meets the same cause and reports it. */
    @Bean
    Flow postWhileRendering(JobRepository repository) {
        EarlyRendering early = new EarlyRendering(plans, files, this::issued, attempt.folder());
        List<Flow> flows = new ArrayList<>(List.of(new FlowBuilder<Flow>("post")
                .start(postingStep(repository).listener(early.follower()).build())
                .build()));
        int helpers = attempt.settings().threads() == 1 || attempt.workers() != null ? 0 : partitioning.threads();
        for (int helper = 0; helper < helpers; helper++) {
            Step rendering = new StepBuilder("post:render" + helper, repository)
                    .tasklet(early, sql.transactions())
                    .build();
            flows.add(new FlowBuilder<Flow>(rendering.getName())
                    .start(rendering)
                    .on("*")
                    .end()
                    .build());
        }
        return new FlowBuilder<Flow>("postWhileRendering")
                .split(new SimpleAsyncTaskExecutor("post-"))
                .add(flows.toArray(Flow[]::new))
                .build();
    }

    @Bean
    Step render(JobRepository repository, Step renderPartition) {

        return partitioning.step(repository, Progress.Stage.RENDER, renderPartition, () -> issued().count(), parts -> {
            Documents.Range left = files.fromFirstUnwritten(issued());
            progress.advance(issued().count() - files.countUnwritten(left));
            return left.split(parts).stream()
                    .map(range -> partitioning.partition(range.after(), range.last()))
                    .toList();
        });
    }

    private Documents.Range issued() {
        return documents.ofRun(run.id());
    }
}
