package pl.zdroj.rating.request;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run is asked to do. */
public sealed interface RunRequest
        permits RunRequest.Importing,
                RunRequest.Billing,
                RunRequest.OneOffInvoice,
                RunRequest.Correction,
                Amendment,
                LetterRequest {
    RunAction action();

    /**
     * @param file the only one to import, if it was uploaded
     * @param abandoned whether it is what is left of a run that has been given up
     */
    record Importing(@Nullable String file, boolean abandoned) implements RunRequest {
        public static final Importing ALL = new Importing(null, false);

        public static Importing of(String file) {
            return new Importing(file, false);
        }

        @Override
        public RunAction action() {
            return RunAction.IMPORT;
        }
    }

    record Billing(@Nullable Selection only) implements RunRequest {
        public static final Billing ALL = new Billing(null);

        public static Billing of(List<String> routes, List<String> accounts) {
            return routes.isEmpty() && accounts.isEmpty() ? ALL : new Billing(new Selection(routes, accounts));
        }

        @Override
        public RunAction action() {
            return RunAction.BILL;
        }

        /** It corrects nothing but estimates. */
        @Override
        public CorrectionCause cause() {
            return CorrectionCause.LATER;
        }
    }

    record OneOffInvoice(String account) implements RunRequest {
        @Override
        public RunAction action() {
            return RunAction.INVOICE;
        }
    }

    /** Of one account's invoices, of some accounts', or with neither of everybody's. */
    record Correction(@Nullable String account, @Nullable Selection only, String reason, CorrectionCause cause)
            implements RunRequest {
        public static Correction of(@Nullable String account, String reason, CorrectionCause cause) {
            return new Correction(account, null, reason, cause);
        }

        @Override
        public RunAction action() {
            return RunAction.CORRECT;
        }
    }

    /** The one account that it is for, if it is for one. */
    default @Nullable String account() {
        return null;
    }

    /** What it is limited to, if it goes through the accounts. */
    default @Nullable Selection only() {
        return null;
    }

    /** As printed on the corrections that it issues. */
    default String reason() {
        return "";
    }

    default CorrectionCause cause() {
        return CorrectionCause.ERROR;
    }

    /** The accounts that it names. */
    default List<String> accounts() {
        Selection only = only();
        return only != null ? only.accounts() : Stream.ofNullable(account()).toList();
    }

    default List<String> routes() {
        Selection only = only();
        return only != null ? only.routes() : List.of();
    }

    default boolean covers(String account) {
        return account() == null || account.equals(account());
    }

    default Optional<String> namedInvoice() {
        return Optional.ofNullable(this instanceof Amendment amendment ? amendment.invoice() : null);
    }

    default Optional<String> uploadedFile() {
        return Optional.ofNullable(this instanceof Importing importing ? importing.file() : null);
    }

    default boolean wasAbandoned() {
        return this instanceof Importing importing && importing.abandoned();
    }

    /** Whether it issues new invoices, rather than seeing to those that there are. */
    default boolean bills() {
        return this instanceof Billing || this instanceof OneOffInvoice;
    }

    /** Whether it works bills out from the data, rather than amending an invoice by hand. */
    default boolean calculates() {
        return this instanceof Billing || this instanceof Correction;
    }

    /** Whether it may issue invoices or corrections. */
    default boolean issuesDocuments() {
        return !(this instanceof Importing || this instanceof LetterRequest);
    }

    /** Whether doing it again would issue its documents again, rather than find nothing left to do. */
    default boolean issuesEachTime() {
        return false;
    }
}
