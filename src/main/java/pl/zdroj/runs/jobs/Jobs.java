package pl.zdroj.runs.jobs;

import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.flow.Flow;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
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
        return switch (request.action()) {
            case IMPORT -> "importing";
            case CHARGE_INTEREST, REMIND, DEMAND, NOTIFY_CUT_OFF, CALL_OFF, CONFIRM_BALANCES, CLAIM_SUBSIDY ->
                "letters";
            case BILL, INVOICE -> purpose == Purpose.ISSUE ? "billing" : "dryRun";
            default -> purpose == Purpose.ISSUE ? "correction" : "dryRun";
        };
    }

    @Bean
    Job importing(Flow importFiles, Step book, Step reviewHolds, Step ledger) {
        return new JobBuilder("importing", repository)
                .start(importFiles)
                .next(book)
                .next(reviewHolds)
                .next(ledger)
                .end()
                .build();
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
        return new JobBuilder("correction", repository)
                .start(importFiles)
                .next(book)
                .next(rate)
                .next(checkTotal)
                .next(post)
                .next(render)
                .next(ledger)
                .end()
                .build();
    }

    @Bean
    Job letters(Flow importFiles, Step book, Step writeLetters, Step ledger) {
        return new JobBuilder("letters", repository)
                .start(importFiles)
                .next(book)
                .next(writeLetters)
                .next(ledger)
                .end()
                .build();
    }

    /** Billing or correcting, on a copy of the data and with no PDFs. */
    @Bean
    Job dryRun(Flow importFiles, Step book, Step rate, Step checkTotal, Step post, Step ledger) {
        return new JobBuilder("dryRun", repository)
                .start(importFiles)
                .next(book)
                .next(rate)
                .next(checkTotal)
                .next(post)
                .next(ledger)
                .end()
                .build();
    }

    @Bean
    Job check(Flow importFiles) {
        return new JobBuilder("check", repository).start(importFiles).end().build();
    }
}
