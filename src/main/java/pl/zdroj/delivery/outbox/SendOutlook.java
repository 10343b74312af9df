package pl.zdroj.delivery.outbox;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.delivery.channels.SendLog;
import pl.zdroj.delivery.channels.SendSettings;
import pl.zdroj.delivery.ksef.CollectivePayments;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Delivery;

/** What a send would take up, and what one has left. */
public record SendOutlook(
        Outbox outbox,
        OutboxService outboxService,
        Documents documents,
        CollectivePayments collectivePayments,
        BooleanSupplier hasUnreadAccounts,
        Supplier<SendSettings> sendSettings) {
    /**
     * @param sent whether anything could go, which it cannot in a dry run or a rehearsal
     * @param unconfigured how many wait in each channel that the job does not set up
     * @param troubled how many wait for a person's decision
     */
    public record Result(
            boolean sent, SendLog log, Map<Delivery, Long> unconfigured, long troubled, Optional<Text> ksefDeadline) {}

    /** Whether the job is a rehearsal, or the data a rehearsal's whatever the job says by now. */
    public boolean isRehearsal() {
        return sendSettings.get().rehearsal() || documents.areSamples();
    }

    void requireNoRehearsal() {
        if (isRehearsal()) {
            throw Refusal.of("send.rehearsal");
        }
    }

    /** How many documents a send would take up, by channel. */
    public ChangeResult effects() throws IOException {
        SendSettings settings = sendSettings.get();
        List<Text> effects = new ArrayList<>();
        List<Text> warnings = new ArrayList<>();
        for (Outbox.Count count : outboxService.summary().counts()) {
            if (settings.isConfigured(count.channel()) && !count.state().needsDecision()) {
                effects.add(Text.of(
                        "effect.send",
                        count.channel().label(),
                        count.items(),
                        count.state().label()));
            } else if (count.state() == OutboxEntry.State.WAITING) {
                warnings.add(Text.of("send.unconfigured." + count.channel().code(), count.items()));
            }
        }
        int identifiers = collectivePayments.awaited().size();
        if (identifiers > 0) {
            effects.add(Text.of("identifier.awaited", identifiers));
        }
        if (isRehearsal() || effects.isEmpty()) {
            throw new Refusal(
                    ListUtils.union(List.of(Text.of(isRehearsal() ? "send.rehearsal" : "send.nothing")), warnings));
        }
        return ChangeResult.of(effects).warning(warnings);
    }

    void warn(Progress progress) {
        outboxService.certificateEnd().map(CertificateEnd::message).ifPresent(progress::note);
        if (hasUnreadAccounts.getAsBoolean()) {
            progress.note(Text.of("send.unread_accounts"));
        }
    }

    Result after(SendLog log, boolean sent) {
        SendSettings settings = sendSettings.get();
        Map<Delivery, Long> unconfigured = new EnumMap<>(Delivery.class);
        Stream.of(Delivery.values())
                .filter(channel -> !settings.isConfigured(channel))
                .forEach(channel -> unconfigured.put(channel, outbox.count(channel, OutboxEntry.State.WAITING)));
        unconfigured.values().removeIf(waiting -> waiting == 0);
        return new Result(sent, log, unconfigured, outbox.troubled(), outboxService.ksefDeadline());
    }
}
