package pl.zdroj.batch;

import static pl.zdroj.batch.StepShapes.flow;
import static pl.zdroj.batch.StepShapes.withHeadStarts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.JobFlowBuilder;
import org.springframework.batch.core.job.flow.Flow;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import pl.zdroj.batch.internal.StoppedTotal;
import pl.zdroj.delivery.DocumentFiles;
import pl.zdroj.delivery.LetterFiles;
import pl.zdroj.intake.Import;
import pl.zdroj.intake.OwnerRows;
import pl.zdroj.intake.Staging;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.Draft;
import pl.zdroj.invoicing.Posting;
import pl.zdroj.journal.Journal;
import pl.zdroj.ledger.RunFolder;
import pl.zdroj.rating.Mandate;
import pl.zdroj.receivables.Booking;
import pl.zdroj.receivables.Dunning;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Plans;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;
import pl.zdroj.store.Unbooked;

/**
 * import → book → rate → check the total → post → render → ledger. Each step reads what the one before committed and finds its remaining work by
 * state in the database, never by an offset, so running any of them again is harmless.
 */
@Configuration(proxyBeanMethods = false)
class BillingJob {
    static final String NAME = "billing";

    private final Attempt attempt;
    private final Sql sql;
    private final Run run;
    private final JobRepository repository;
    private final StepShapes shapes;

    /** Known once rating has begun. Counting the plans after it would mean reading them all. */
    private @Nullable Long planned;

    BillingJob(Attempt attempt, JobRepository repository) {
        this.attempt = attempt;
        this.sql = attempt.sql;
        this.run = attempt.run;
        this.repository = repository;
        this.shapes = new StepShapes(attempt, repository);
    }

    @Bean
    Job billing(Step ratePartition, Step renderPartition) {
        List<Flow> flows = new ArrayList<>();
        if (attempt.staging != null) {
            importing(attempt.staging).forEach(step -> flows.add(flow(step)));
        }
        if (attempt.purpose != Purpose.CHECK) {
            flows.add(flow(book()));
            if (run.mandate().writesLetters()) {
                flows.add(flow(letters()));
            } else if (run.mandate().action() != Mandate.Action.IMPORT) {
                flows.addAll(invoicing(ratePartition, renderPartition));
            }
            flows.add(flow(ledger()));
        }
        JobFlowBuilder job = new JobBuilder(NAME, repository).start(flows.get(0));
        flows.stream().skip(1).forEach(job::next);
        return job.build().build();
    }

    /** The files may have changed since an attempt that merged them, so both steps run until the second has finished. */
    private List<Step> importing(Staging staging) {
        Import imported = new Import(sql, run, staging);
        StepShapes.ChunkWriter<OwnerRows> writer = chunk -> {
            imported.merge(chunk);
            attempt.progress.advance(chunk.stream().mapToLong(OwnerRows::size).sum());
        };
        Step merge = shapes.chunks(Progress.Stage.IMPORT, staging.rows(), writer, () -> {
                    imported.begin();
                    return staging.count();
                })
                .allowStartIfComplete(true)
                .build();
        Step complete = new StepBuilder("completeImport", repository)
                .tasklet((contribution, context) -> {
                    imported.complete(attempt.shelf);
                    return RepeatStatus.FINISHED;
                })
                .allowStartIfComplete(true)
                .build();
        return List.of(merge, complete);
    }

    private List<Flow> invoicing(Step ratePartition, Step renderPartition) {
        return attempt.purpose == Purpose.ISSUE
                ? List.of(flow(rate(ratePartition)), flow(checkTotal()), postAndRender(), flow(render(renderPartition)))
                : List.of(flow(rate(ratePartition)), flow(checkTotal()), flow(post()));
    }

    /** Before any bill, since a bill shows the balance. */
    private Step book() {
        Unbooked unbooked = new Unbooked(sql);
        Booking booking = new Booking(sql, run);
        return shapes.inOrder(Progress.Stage.BOOK, unbooked.upTo(run.date()), booking::book, () -> {
            booking.prepare();
            return unbooked.countUpTo(run.date());
        });
    }

    private Step letters() {
        Journal journal = new Journal(sql);
        String only = run.mandate().account();
        Supplier<Dunning> dunning = SingletonSupplier.of(() -> new Dunning(sql, run));
        LetterFiles files = new LetterFiles(sql, new Documents(sql).issuer(run.id()));
        return shapes.inOrder(
                Progress.Stage.LETTERS,
                only == null ? Pages.flat(journal.accounts()) : List.of(only),
                accounts -> files.write(
                        attempt.purpose == Purpose.ISSUE ? attempt.folder() : null,
                        dunning.get().issue(accounts)),
                () -> only == null ? journal.countAccounts() : 1);
    }

    private Step rate(Step partition) {
        Plans plans = new Plans(sql);
        Supplier<Long> due = SingletonSupplier.of(() -> plans.countUnplanned(run));
        return shapes.partitioned(
                Progress.Stage.RATE,
                partition,
                () -> {
                    planned = plans.count() + due.get();
                    return due.get();
                },
                parts -> plans.split(run, due.get(), parts).stream()
                        .map(range -> shapes.context(range.after(), range.last()))
                        .toList());
    }

    private Step checkTotal() {
        return new StepBuilder("checkTotal", repository)
                .tasklet((contribution, context) -> {
                    new TotalCheck(sql, run.id()).decide(attempt.purpose, attempt.acceptedTotal, attempt.acceptedBy);
                    new StoppedTotal(sql).of(run.id()).ifPresent(stopped -> planned = 0L);
                    return RepeatStatus.FINISHED;
                })
                .build();
    }

    private Flow postAndRender() {
        if (attempt.settings.threads() == 1 || attempt.workers() != null) {
            return flow(post());
        }
        EarlyRendering early = new EarlyRendering(sql, run.id(), attempt.folder());
        return withHeadStarts(
                post(early.follower()),
                IntStream.range(0, shapes.hands())
                        .<Step>mapToObj(thread -> new StepBuilder("post:render" + thread, repository)
                                .tasklet(early, sql.transactions())
                                .build())
                        .toList());
    }

    /** One thread, in the order of accounts: that is what gives the same inputs the same numbers. */
    private Step post(StepExecutionListener... listeners) {
        Plans plans = new Plans(sql);
        Supplier<Posting> posting = SingletonSupplier.of(() -> new Posting(sql, run));
        return shapes.inOrder(
                Progress.Stage.POST,
                plans.waiting(Draft.class),
                chunk -> posting.get().post(chunk),
                () -> planned == null ? plans.count() : planned,
                listeners);
    }

    private Step render(Step partition) {
        DocumentFiles files = new DocumentFiles(sql);
        return shapes.partitioned(
                Progress.Stage.RENDER, partition, () -> documents().count(), parts -> {
                    Documents.Range left = files.fromFirstUnwritten(documents());
                    attempt.progress.advance(documents().count() - files.countUnwritten(left));
                    return left.split(parts).stream()
                            .map(range -> shapes.context(range.after(), range.last()))
                            .toList();
                });
    }

    private Step ledger() {
        RunFolder folder = new RunFolder(sql, run, attempt.folder(), attempt.settings.csv(), attempt.language);
        return new StepBuilder("ledger", repository)
                .tasklet((contribution, context) -> {
                    attempt.summary = attempt.purpose == Purpose.ISSUE
                            ? folder.write(attempt.progress::advance)
                            : folder.writePreview(attempt.progress::advance);
                    return RepeatStatus.FINISHED;
                })
                .listener(shapes.stage(Progress.Stage.LEDGER, () -> documents().count()))
                .allowStartIfComplete(true)
                .build();
    }

    private Documents.Range documents() {
        return new Documents(sql).ofRun(run.id());
    }
}
