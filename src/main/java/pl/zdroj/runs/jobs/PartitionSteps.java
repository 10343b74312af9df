package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.springframework.batch.core.configuration.annotation.StepScope;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.batch.infrastructure.item.support.CompositeItemProcessor;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.delivery.files.RenderedDocument;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.runs.steps.ChargeCalculator;
import pl.zdroj.runs.steps.DocumentRenderer;
import pl.zdroj.runs.steps.DraftWriter;
import pl.zdroj.runs.steps.DueAccountReader;
import pl.zdroj.runs.steps.RatedAccount;
import pl.zdroj.runs.steps.RoutingWriter;
import pl.zdroj.runs.steps.TariffResolver;
import pl.zdroj.runs.steps.UnrenderedDocumentReader;
import pl.zdroj.runs.workers.PartitionFailure;

/** The two heavy steps, as each partition runs them, here or on a worker. A partition's context is all that they need to be told.
 *
 * @param remote whether this is a worker
 */
@Lazy
@Configuration(proxyBeanMethods = false)
public record PartitionSteps(
        Sql sql,
        Runs runs,
        RunRules runRules,
        BiFunction<Run, Plans.Range, DueAccountReader> dueAccounts,
        LongFunction<DraftWriter> draftWriters,
        Documents documents,
        DocumentFiles files,
        Path output,
        Progress progress,
        boolean remote) {
    static final String RUN = "run";
    static final String ATTEMPT = "attempt";
    static final String AFTER = "after";
    static final String LAST = "last";

    /** A chunk's PDFs are all in memory before they are written. */
    private static final int DOCUMENTS_IN_A_CHUNK = 250;

    private static final String PARTITION = "#{stepExecution.executionContext}";

    @Bean
    Step ratePartition(
            JobRepository repository,
            ItemReader<List<AccountData>> dueAccountReader,
            ItemProcessor<List<AccountData>, List<RatedAccount>> rating,
            ItemWriter<List<RatedAccount>> draftWriter) {
        return new StepBuilder("ratePartition", repository)
                .<List<AccountData>, List<RatedAccount>>chunk(Sql.PAGE)
                .transactionManager(sql.transactions())
                .reader(dueAccountReader)
                .processor(rating)
                .writer(guarded(draftWriter))
                .listener(StepProgress.<List<RatedAccount>>ofChunks(progress, List::size))
                .listener(new PartitionFailure())
                .build();
    }

    @Bean
    @StepScope
    ItemReader<List<AccountData>> dueAccountReader(@Value(PARTITION) ExecutionContext partition) {
        return dueAccounts.apply(
                run(partition), new Plans.Range(partition.getString(AFTER), partition.getString(LAST)));
    }

    @Bean
    @StepScope
    ItemProcessor<List<AccountData>, List<RatedAccount>> rating(@Value(PARTITION) ExecutionContext partition) {
        Run run = run(partition);
        Planner planner = new Planner(runRules.of(run), run.request());
        return new CompositeItemProcessor<>(new TariffResolver(planner), new ChargeCalculator(planner));
    }

    @Bean
    @StepScope
    ItemWriter<List<RatedAccount>> draftWriter(@Value(PARTITION) ExecutionContext partition) {
        return draftWriters.apply(partition.getLong(RUN));
    }

    @Bean
    Step renderPartition(
            JobRepository repository,
            ItemReader<Supplier<DocumentView>> unrenderedDocumentReader,
            ItemWriter<RenderedDocument> routingWriter) {
        return new StepBuilder("renderPartition", repository)
                .<Supplier<DocumentView>, RenderedDocument>chunk(DOCUMENTS_IN_A_CHUNK)
                .transactionManager(sql.transactions())
                .reader(unrenderedDocumentReader)
                .processor(new DocumentRenderer())
                .writer(guarded(routingWriter))
                .listener(StepProgress.<RenderedDocument>ofChunks(progress, document -> 1))
                .listener(new PartitionFailure())
                .build();
    }

    @Bean
    @StepScope
    ItemReader<Supplier<DocumentView>> unrenderedDocumentReader(@Value(PARTITION) ExecutionContext partition) {
        return new UnrenderedDocumentReader(
                documents, files, new Documents.Range(partition.getLong(AFTER), partition.getLong(LAST)));
    }

    @Bean
    @StepScope
    ItemWriter<RenderedDocument> routingWriter(@Value(PARTITION) ExecutionContext partition) {
        return new RoutingWriter(files, output.resolve(run(partition).folder()));
    }

    /** A worker can outlive its manager, and must not write once another attempt has begun. */
    private <T> ItemWriter<T> guarded(ItemWriter<T> writer) {
        return !remote
                ? writer
                : chunk -> {
                    ExecutionContext partition = requireNonNull(StepSynchronizationManager.getContext())
                            .getStepExecution()
                            .getExecutionContext();
                    runs.holdAttempt(partition.getLong(RUN), partition.getLong(ATTEMPT));
                    writer.write(chunk);
                };
    }

    private Run run(ExecutionContext partition) {
        return runs.get(partition.getLong(RUN));
    }
}
