package pl.zdroj.testing;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Sets {@link Breakpoint}s in a new process, through the JDK's debugger interface on the loopback address. */
final class Debugger {
    private Debugger() {}

    /** @param start starts Java with the option that it is given */
    static <P> P attach(List<Breakpoint> breakpoints, Function<String, P> start)
            throws IOException, IllegalConnectorArgumentsException {
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(candidate -> candidate.name().equals("com.sun.jdi.SocketListen"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("localAddress").setValue("127.0.0.1");
        arguments.get("timeout").setValue(Long.toString(Processes.PATIENCE.toMillis()));
        String address = connector.startListening(arguments);
        try {
            String port = address.substring(address.lastIndexOf(':') + 1);
            P process = start.apply("-agentlib:jdwp=transport=dt_socket,suspend=y,address=127.0.0.1:" + port);
            VirtualMachine machine = connector.accept(arguments);
            for (Breakpoint breakpoint : breakpoints) {
                ClassPrepareRequest loading = machine.eventRequestManager().createClassPrepareRequest();
                loading.addClassFilter(breakpoint.type.getName());
                enable(loading, breakpoint);
            }
            Thread follower = new Thread(() -> follow(machine), "debugger");
            follower.setDaemon(true);
            follower.start();
            return process;
        } finally {
            connector.stopListening(arguments);
        }
    }

    private static void follow(VirtualMachine machine) {
        try {
            while (true) {
                handle(machine.eventQueue().remove());
            }
        } catch (VMDisconnectedException | InterruptedException ended) {
            // The process is gone, and its breakpoints with it.
        } catch (AbsentInformationException e) {
            throw new IllegalStateException("A breakpoint needs a build with line numbers", e);
        }
    }

    private static void handle(EventSet events) throws AbsentInformationException {
        for (Event event : events) {
            if (event instanceof BreakpointEvent) {
                owner(event).reached(events);
                return;
            } else if (event instanceof ClassPrepareEvent loaded) {
                enable(owner(event).request(loaded.referenceType()), owner(event));
            }
        }
        events.resume();
    }

    private static void enable(EventRequest request, Breakpoint owner) {
        request.putProperty(Breakpoint.class, owner);
        request.enable();
    }

    private static Breakpoint owner(Event event) {
        return (Breakpoint) event.request().getProperty(Breakpoint.class);
    }
}
