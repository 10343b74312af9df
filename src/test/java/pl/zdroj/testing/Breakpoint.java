package pl.zdroj.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Location;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.BreakpointRequest;
import com.sun.jdi.request.EventRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.invoicing.posting.Posting;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.RecoveryFolder;
import pl.zdroj.platform.db.DatabaseMove;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.register.imports.Import;
import pl.zdroj.reports.runfolder.DocumentTally;

/**
 * Holds one thread of another process as a method is about to return, so that a test need not race the process to strike it there.
 * In a chunked step the chunk is then written, and not yet committed.
 */
public final class Breakpoint {
    final Class<?> type;

    private final String method;
    private final int call;
    private final CompletableFuture<EventSet> held = new CompletableFuture<>();

    private Breakpoint(Class<?> type, String method, int call) {
        assertThat(type.getDeclaredMethods())
                .filteredOn(declared -> declared.getName().equals(method))
                .hasSize(1);
        this.type = type;
        this.method = method;
        this.call = call;
    }

    public static Breakpoint importing(int chunk) {
        return new Breakpoint(Import.class, "merge", chunk);
    }

    public static Breakpoint booking(int chunk) {
        return new Breakpoint(PaymentBooker.class, "book", chunk);
    }

    /** As an act by hand is logged, which is the last thing in its transaction. */
    public static Breakpoint logging(int act) {
        return new Breakpoint(AuditLog.class, "add", act);
    }

    /** As a command's recovery file is written, which is after its commit and before its answer. */
    public static Breakpoint answering() {
        return new Breakpoint(RecoveryFolder.class, "save", 1);
    }

    /** As the data is on the server, and still in the embedded database too. */
    public static Breakpoint moving() {
        return new Breakpoint(DatabaseMove.class, "remember", 1);
    }

    public static Breakpoint rating(int chunk) {
        return new Breakpoint(Plans.class, "add", chunk);
    }

    public static Breakpoint posting(int chunk) {
        return new Breakpoint(Posting.class, "post", chunk);
    }

    public static Breakpoint rendering(int chunk) {
        return new Breakpoint(DocumentFiles.class, "route", chunk);
    }

    public static Breakpoint ledger(int document) {
        return new Breakpoint(DocumentTally.class, "add", document);
    }

    /** Fails if the process ends without coming here. */
    public void await(Processes.Running in) {
        Processes.await(() -> held.isDone() || !in.process().isAlive());
        assertThat(held.isDone())
                .as("call %d of %s.%s never came:%n%s", call, type.getSimpleName(), method, in.output())
                .isTrue();
    }

    /** Lets the thread go on, once it is here. */
    public void release() {
        held.thenAccept(EventSet::resume);
    }

    BreakpointRequest request(ReferenceType loaded) throws AbsentInformationException {
        List<Location> lines = loaded.methodsByName(method).get(0).allLineLocations();
        BreakpointRequest request =
                loaded.virtualMachine().eventRequestManager().createBreakpointRequest(lines.get(lines.size() - 1));
        request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        request.addCountFilter(call);
        return request;
    }

    void reached(EventSet events) {
        held.complete(events);
    }
}
