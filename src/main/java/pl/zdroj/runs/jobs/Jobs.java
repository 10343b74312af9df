package pl.zdroj.runs.jobs;

import java.util.stream.Stream;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.FlowBuilder;
import org.springframework.batch.core.job.builder.FlowJobBuilder;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.flow.Flow;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunRequest;

/**
 * The jobs. Each step reads what the one before committed, and finds its remaining work by state in the database, so
 * running any of them again is harmless. Only the job that is asked for is built.
 */
@Lazy
@Configuration(proxyBeanMethods = false)
class Jobs {
    private final JobRepository repository;

    Jobs(JobRepository repository) {
        this.repository = repository;
    }

    /** The name of the bean that carries a run out. */
    static String nameFor(RunRequest request, Purpose purpose) {
        if (purpose == Purpose.CHECK) {
            return "check";
        }
        if (!request.issuesDocuments()) {
            return request instanceof LetterRequest ? "letters" : "importing";
        }
        return purpose != Purpose.ISSUE ? "dryRun" : request.bills() ? "billing" : "correction";
    }

    @Bean
    Job importing(Flow importFiles, Step book, Step reviewHolds, Step ledger) {
        return inOrder("importing", importFiles, book, reviewHolds, ledger);
    }

    @Bean
    Job billing(
            Flow importFiles,
            Step book,
            Step rate,
            Step checkTotal,
            Flow postWhileRendering,
            Step render,
            Step ledger) {
        return new JobBuilder("billing", repository)
                .start(importFiles)
                .next(book)
                .next(rate)
                .next(checkTotal)
                .next(postWhileRendering)
                .next(render)
                .next(ledger)
                .end()
                .build();
    }

    @Bean
    Job correction(Flow importFiles, Step book, Step rate, Step checkTotal, Step post, Step render, Step ledger) {
        return inOrder("correction", importFiles, book, rate, checkTotal, post, render, ledger);
    }

    @Bean
    Job letters(Flow importFiles, Step book, Step writeLetters, Step ledger) {
        return inOrder("letters", importFiles, book, writeLetters, ledger);
    }

    /** Billing or correcting, on a copy of the data and with no PDFs. */
    @Bean
    Job dryRun(Flow importFiles, Step book, Step rate, Step checkTotal, Step post, Step ledger) {
        return inOrder("dryRun", importFiles, book, rate, checkTotal, post, ledger);
    }

    @Bean
    Job check(Flow importFiles) {
        return inOrder("check", importFiles);
    }

    private Job inOrder(String name, Flow first, Step... steps) {
        FlowBuilder<FlowJobBuilder> flow = new JobBuilder(name, repository).start(first);
        Stream.of(steps).forEach(flow::next);
        return flow.end().build();
    }
}
