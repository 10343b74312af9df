package pl.zdroj.app.console;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.app.settings.CurrentJob;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.change.StorageWatch;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.web.BackgroundTasks;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.UtilityStatus;
import pl.zdroj.tariffs.model.Delivery;

/** Health and metrics, for whatever watches the console. */
@Controller
class HealthPages {
    private final CurrentJob job;
    private final WorkingDate workingDate;
    private final StorageWatch storageWatch;
    private final ScheduledRuns schedule;
    private final BackgroundTasks tasks;
    private final UtilityStatus utilityStatus;
    private final IssuedLists issuedLists;
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<String, AtomicLong> gauges = new ConcurrentHashMap<>();

    HealthPages(
            CurrentJob job,
            WorkingDate workingDate,
            StorageWatch storageWatch,
            ScheduledRuns schedule,
            BackgroundTasks tasks,
            UtilityStatus utilityStatus,
            IssuedLists issuedLists) {
        this.job = job;
        this.workingDate = workingDate;
        this.storageWatch = storageWatch;
        this.schedule = schedule;
        this.tasks = tasks;
        this.utilityStatus = utilityStatus;
        this.issuedLists = issuedLists;
        new JvmMemoryMetrics().bindTo(registry);
    }

    /** It needs no login, so it says no more than this. */
    @GetMapping(path = "/health", produces = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<String> health() {
        StorageWatch.State storage = storageWatch.state();
        boolean up = storage.savesChanges() && answers() && !schedule.isStalled();
        return ResponseEntity.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .body(Json.write(
                        new Health(up ? "UP" : "DOWN", storage == StorageWatch.State.SOUND ? null : storage.code())));
    }

    /** @param storage none while there is nothing to say of it */
    record Health(String status, @Nullable String storage) {}

    private boolean answers() {
        try {
            job.now();
            workingDate.get();
            return true;
        } catch (Refusal refusal) {
            return refusal.isBusy();
        } catch (RuntimeException down) {
            return false;
        }
    }

    @GetMapping(path = "/metrics", produces = "text/plain;version=0.0.4;charset=utf-8")
    ResponseEntity<String> metrics() throws IOException {
        set("zdroj.working", tasks.isWorking() ? 1 : 0);
        set("zdroj.storage.free.bytes", storageWatch.freeBytes());
        schedule.last().ifPresent(last -> {
            set("zdroj.schedule.last.seconds", last.epochSecond());
            set("zdroj.schedule.failed", last.failed() ? 1 : 0);
        });
        try {
            measure();
        } catch (Refusal refusal) {
            if (!refusal.isBusy()) {
                throw refusal;
            }
            LoggerFactory.getLogger(HealthPages.class).debug("A command has the data, so the last figures stand");
        }
        return ResponseEntity.ok(registry.scrape());
    }

    private void measure() throws IOException {
        Overview overview = utilityStatus.overview(1);
        set("zdroj.documents", issuedLists.documentCount());
        set(
                "zdroj.run.unfinished",
                overview.runs().stream().filter(run -> !run.run().finished()).count());
        set("zdroj.payments.suspense", overview.suspense());
        Stream.of(HoldReason.values())
                .forEach(reason ->
                        set("zdroj.holds", overview.holds().getOrDefault(reason, 0L), "reason", reason.code()));
        for (Delivery channel : Delivery.values()) {
            Stream.of(OutboxEntry.State.values())
                    .filter(OutboxEntry.State::isOpen)
                    .forEach(state -> set(
                            "zdroj.outbox",
                            overview.outbox().stream()
                                    .filter(count -> count.channel() == channel && count.state() == state)
                                    .mapToLong(Outbox.Count::items)
                                    .sum(),
                            "channel",
                            channel.code(),
                            "state",
                            state.code()));
        }
    }

    private void set(String name, long value, String... tags) {
        gauges.computeIfAbsent(
                        name + List.of(tags),
                        key -> requireNonNull(registry.gauge(name, Tags.of(tags), new AtomicLong())))
                .set(value);
    }
}
