package pl.zdroj.platform.db;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Keyword;

/** The tables that recovery files hold, in an order that satisfies their references, and how each one's new rows are found. */
public enum SavedTable implements Keyword {
    SNAPSHOT(Saving.NOTED, "hash"),
    ORIGINAL_SNAPSHOT(Saving.NOTED, "hash"),
    RUN(Saving.GROWING, "id"),
    WARNING(Saving.GROWING, "id"),
    INPUT_FILE(Saving.WHOLE, "name"),
    NORM_ROW(Saving.NOTED, "owner", "row_key"),
    ACCOUNT_ROW(Saving.NOTED, "owner", "row_key"),
    METER_ROW(Saving.NOTED, "owner", "row_key"),
    READING_ROW(Saving.NOTED, "owner", "row_key"),
    UNMETERED_ROW(Saving.NOTED, "owner", "row_key"),
    SAMPLE_ROW(Saving.NOTED, "owner", "row_key"),
    LIMIT_ROW(Saving.NOTED, "owner", "row_key"),
    PAYMENT_ROW(Saving.NOTED, "owner", "row_key"),
    OPENING_ROW(Saving.NOTED, "owner", "row_key"),
    INTEREST_ROW(Saving.NOTED, "owner", "row_key"),
    ITEM_ROW(Saving.NOTED, "owner", "row_key"),
    CHARGE_ROW(Saving.NOTED, "owner", "row_key"),
    OLD_INVOICE_ROW(Saving.NOTED, "owner", "row_key"),
    OLD_NUMBER(Saving.NOTED, "spelling", "account", "origin"),
    METER_MARK(Saving.NOTED, "account", "meter"),
    IMPORTED_FILE(Saving.WHOLE, "run", "name"),
    OVERRIDDEN_ROW(Saving.NOTED, "owner", "row_key", "kind"),
    ROW_CHANGE(Saving.GROWING, "id"),
    REJECTED_ROW(Saving.WHOLE, "id"),
    HELD_ROW(Saving.WHOLE, "id"),
    SETTLED_ROW(Saving.GROWING, "id"),
    ACCOUNT_NOTE(Saving.NOTED, "account", "serial"),
    ACCOUNT_STATE(Saving.NOTED, "account"),
    HOLD(Saving.WHOLE, "account"),
    FLAT(Saving.NOTED, "building", "account"),
    PAYER_LINK(Saving.NOTED, "payer", "account"),
    CHARGE_LINK(Saving.NOTED, "account", "charge"),
    CHOSEN_ACCOUNT(Saving.WHOLE, "account"),
    PLAN(Saving.WHOLE, "account"),
    PLANNED_CHUNK(Saving.GROWING, "run", "account"),
    PLANNED_TOTAL(Saving.GROWING, "run", "account"),
    FILING_MONTH(Saving.WHOLE, "id"),
    BILLED_PERIOD(Saving.NOTED, "filed", "period_start", "revision"),
    ORIGINAL_BILL(Saving.NOTED, "filed", "period_start", "revision"),
    EXTRA_BILL(Saving.NOTED, "account", "extra", "revision"),
    DOCUMENT(Saving.GROWING, "id"),
    DOCUMENT_PART(Saving.GROWING, "document", "part"),
    DOCUMENT_LINE(Saving.GROWING, "document", "line"),
    DOCUMENT_VAT(Saving.GROWING, "document", "vat_rate"),
    DUPLICATE_FILE(Saving.WHOLE, "number"),
    RUN_DOCUMENTS(Saving.GROWING, "run"),
    NUMBER_SERIES(Saving.WHOLE, "series"),
    DOCUMENT_FILE(Saving.NOTED, "document"),
    MARKER(Saving.WHOLE, "name"),
    ACT(Saving.GROWING, "id"),
    EINVOICE(Saving.NOTED, "number", "version"),
    KSEF_NUMBER(Saving.NOTED, "number"),
    KSEF_SESSION(Saving.WHOLE, "reference"),
    OUTBOX(Saving.NOTED, "number", "channel"),
    UNBOOKED(Saving.WHOLE, "place"),
    ENTRY(Saving.GROWING, "id"),
    ENTRY_LEG(Saving.GROWING, "entry", "leg"),
    BALANCE(Saving.NOTED, "account"),
    PAYER(Saving.NOTED, "account"),
    PAYMENT(Saving.NOTED, "id"),
    LETTER(Saving.GROWING, "id"),
    KNOWN_PAYER(Saving.NOTED, "payer", "account"),
    PAID_FOR(Saving.NOTED, "payer", "account"),
    COLLECTIVE_INVOICE(Saving.NOTED, "identifier", "ksef_number"),
    REFUND(Saving.NOTED, "account", "serial"),
    VOUCHER(Saving.GROWING, "id"),
    ARRANGEMENT(Saving.NOTED, "account", "serial"),
    INBOX(Saving.NOTED, "account", "serial"),
    PORTAL_CODE(Saving.NOTED, "account");

    public enum Saving {
        /** It is small, or loses rows other than by key, so every file has all of it. */
        WHOLE,
        /** Its key begins with a number that only grows, and no row changes once a higher one has come. */
        GROWING,
        /** It is written by key, and {@link ChangedKeys} has the keys. */
        NOTED
    }

    public final Saving saving;

    @SuppressWarnings("ImmutableEnumChecker")
    public final List<String> key;

    SavedTable(Saving saving, String... key) {
        this.saving = saving;
        this.key = List.of(key);
    }

    /** Whether a change to it is noted by its first two key columns, and not by the first alone. */
    private boolean isNotedByPair() {
        return this == FLAT || this == PAID_FOR || this == PAYER_LINK || this == CHARGE_LINK || key.contains("row_key");
    }

    /** The condition that finds the rows {@code t} of the noted keys {@code k}. */
    public String join() {
        return "t." + key.get(0) + " = " + (this == DOCUMENT_FILE ? "cast(k.id as bigint)" : "k.id")
                + (isNotedByPair() ? " and t." + key.get(1) + " = k.part" : "");
    }

    static Optional<SavedTable> noted(String name) {
        return Stream.of(values())
                .filter(table -> table.saving == Saving.NOTED && table.code().equals(name))
                .findFirst();
    }

    List<String> notedColumns() {
        return key.subList(0, isNotedByPair() ? 2 : 1);
    }
}
