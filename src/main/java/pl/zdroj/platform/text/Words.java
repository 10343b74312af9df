package pl.zdroj.platform.text;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.values.Keyword;

/** What people call things, where files and commands have codes. */
public final class Words {
    /** The beginning of the messages that name each type's constants. */
    private static final Map<String, String> TOPICS = Map.ofEntries(
            Map.entry("Accrual$Basis", "basis_of."),
            Map.entry("Delivery", "channel."),
            Map.entry("Ladder$StepType", "step_of."),
            Map.entry("Reconciliation$Verdict", "verdict."),
            Map.entry("Refund$State", "refund_state."),
            Map.entry("Voucher$Method", "method."),
            Map.entry("DocumentType", "type."),
            Map.entry("Entry$EntryType", "entry."),
            Map.entry("HoldReason", "reason."),
            Map.entry("InboxItem$Topic", "inbox_kind."),
            Map.entry("OutboxEntry$State", "state."),
            Map.entry("InputKind", "input_kind."),
            Map.entry("Line$Unit", "unit_name."),
            Map.entry("LineKind", "kind."),
            Map.entry("Mandate$Action", "action."),
            Map.entry("MeterRole", "role."),
            Map.entry("Overview$State", "run_state."),
            Map.entry("Payments$State", "payment_state."),
            Map.entry("Reading$Status", "reading."),
            Map.entry("LedgerRole", "ledger_role."),
            Map.entry("Service", "service."),
            Map.entry("Services", "services."),
            Map.entry("Users$Right", "right."),
            Map.entry("UploadedRow$Fate", "fate."));

    private static final Set<String> KEYS = Bundle.messages(Language.ENGLISH).keys();

    private Words() {}

    public static Text of(Keyword word) {
        String type = word.getClass()
                .getName()
                .substring(word.getClass().getPackageName().length() + 1);
        return message(TOPICS.getOrDefault(type, "") + word.code()).orElseGet(() -> Spelling.word(word.code()));
    }

    /** A column as a form or a table heads it. */
    public static Text label(String column) {
        return message("label." + column)
                .or(() -> message("column." + column))
                .orElseGet(() -> Text.plain(StringUtils.capitalize(column.replace('_', ' '))));
    }

    /** A value of one of the columns that take keywords. */
    public static Text choice(String column, String code) {
        return message("choice." + column + "." + code)
                .or(() -> message(column + "." + code))
                .orElseGet(() -> Spelling.word(code));
    }

    /** What the log of acts calls one. */
    public static Text act(String what) {
        String key = what.replace(' ', '_');
        return message("act." + key)
                .or(() -> message("action." + key))
                .or(() -> message("entry." + key))
                .or(() ->
                        message("input_kind." + key.replaceFirst("^edit_", "")).map(kind -> Text.of("act.edit", kind)))
                .orElseGet(() -> Text.plain(what));
    }

    /** An act that asks for no reason is logged with a code in its place. */
    public static String reason(String logged) {
        return logged.matches("console|restart|UPO|-|--accept") || KEYS.contains("action." + logged) ? "" : logged;
    }

    /** What a tariff group asks of an account, such as its class. */
    public static Text criterion(String fact, Collection<String> values) {
        return Text.of(
                "place.file",
                label(fact),
                Text.join(
                        " / ", values.stream().map(value -> choice(fact, value)).toList()));
    }

    public static Optional<Text> message(String key) {
        return KEYS.contains(key) ? Optional.of(Text.of(key)) : Optional.empty();
    }
}
