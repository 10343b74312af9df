package pl.zdroj.batch;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.springframework.batch.core.configuration.annotation.StepScope;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.batch.infrastructure.item.support.IteratorItemReader;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import pl.zdroj.delivery.DocumentFiles;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.rating.Dossier;
import pl.zdroj.rating.Planner;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Plans;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;

/** The two heavy steps, as each partition runs them. A partition's context is all that they need to be told. */
@Configuration(proxyBeanMethods = false)
class PartitionSteps {
    static final String RUN = "run";
    static final String ATTEMPT = "attempt";
    static final String AFTER = "after";
    static final String LAST = "last";

    private static final int CHUNK = Sql.PAGE;
    private static final String PARTITION = "#{stepExecution.executionContext}";

    private final Sql sql;
    private final JobRepository repository;
    private final Progress progress;
    private final boolean remote;

    PartitionSteps(Sql sql, JobRepository repository, Progress progress, Optional<Attempt> manager) {
        this.remote = manager.isEmpty();
        this.sql = sql;
        this.repository = repository;
        this.progress = progress;
    }

    @Bean
    Step ratePartition(ItemReader<Dossier> dueAccounts, ItemProcessor<Dossier, RatedAccount> planner) {
        return new StepBuilder("ratePartition", repository)
                .<Dossier, RatedAccount>chunk(CHUNK)
                .transactionManager(sql.transactions())
                .reader(dueAccounts)
                .processor(planner)
                .writer(this.<RatedAccount>guarded(this::storePlans))
                .listener(counting(progress))
                .listener(new PartitionFailure())
                .build();
    }

    @Bean
    @StepScope
    ItemReader<Dossier> dueAccounts(@Value(PARTITION) ExecutionContext partition) {
        Plans.Range range = new Plans.Range(partition.getString(AFTER), partition.getString(LAST));
        return new IteratorItemReader<>(Pages.flat(
                Pages.mapped(new Plans(sql).unplanned(run(partition), range, CHUNK), new Dossiers(sql)::of)));
    }

    @Bean
    @StepScope
    ItemProcessor<Dossier, RatedAccount> planner(@Value(PARTITION) ExecutionContext partition) {
        Run run = run(partition);
        Planner planner = new Planner(RunRules.of(sql, run), run.mandate());
        return dossier -> RatedAccount.of(RunRules.plan(planner, dossier), dossier);
    }

    private void storePlans(Chunk<? extends RatedAccount> chunk) {
        long run = partition().getLong(RUN);
        new Plans(sql)
                .add(run, chunk.getItems().stream().map(RatedAccount::plan).toList());
        new TotalCheck(sql, run).add(chunk.getItems());
    }

    @Bean
    Step renderPartition(ItemReader<Document> unwrittenDocuments, ItemWriter<Document> runFolder) {
        return new StepBuilder("renderPartition", repository)
                .<Document, Document>chunk(CHUNK)
                .transactionManager(sql.transactions())
                .reader(unwrittenDocuments)
                .writer(guarded(runFolder))
                .listener(counting(progress))
                .listener(new PartitionFailure())
                .build();
    }

    @Bean
    @StepScope
    ItemReader<Document> unwrittenDocuments(@Value(PARTITION) ExecutionContext partition) {
        return new IteratorItemReader<>(Pages.flat(new DocumentFiles(sql)
                .unwritten(new Documents.Range(partition.getLong(AFTER), partition.getLong(LAST)))));
    }

    @Bean
    @StepScope
    ItemWriter<Document> runFolder(@Value(PARTITION) ExecutionContext partition, JobSettings settings) {
        Path folder = settings.output().resolve(run(partition).folder());
        return chunk -> new DocumentFiles(sql).write(folder, List.copyOf(chunk.getItems()));
    }

    /** A worker can outlive its manager, and must not write once another attempt has begun. */
    private <T> ItemWriter<T> guarded(ItemWriter<T> writer) {
        return !remote
                ? writer
                : chunk -> {
                    new Runs(sql)
                            .holdAttempt(partition().getLong(RUN), partition().getLong(ATTEMPT));
                    writer.write(chunk);
                };
    }

    private static ExecutionContext partition() {
        return requireNonNull(StepSynchronizationManager.getContext())
                .getStepExecution()
                .getExecutionContext();
    }

    private Run run(ExecutionContext partition) {
        return new Runs(sql).get(partition.getLong(RUN));
    }

    static <T> ItemWriteListener<T> counting(Progress progress) {
        return new ItemWriteListener<>() {
            @Override
            public void afterWrite(Chunk<? extends T> items) {
                progress.advance(items.size());
            }
        };
    }
}
