package pl.zdroj.simulation.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.app.cli.Zdroj;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/**
 * A command in a process of its own, which dies with no clean-up at a given moment. The moments are counted just before and just after
 * each commit of its main thread, so a replay meets the same one. A command with fewer of them dies as it closes the database.
 */
final class DyingCommand {
    private static final int KILLED = 137;

    private final Thread main = Thread.currentThread();
    private final int fatal;
    private volatile int moments;

    private DyingCommand(int fatal) {
        this.fatal = fatal;
    }

    /** Returns its answer if it has lived to give one, as when it commits nothing. */
    static Optional<Result> give(Utility utility, Instant now, int moment, List<String> line) {
        Path temporary = utility.folder.resolve("tmp");
        ProcessBuilder java = new ProcessBuilder(ListUtils.union(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:+UseSerialGC",
                                "-XX:TieredStopAtLevel=1",
                                "-Dfile.encoding=UTF-8",
                                "-Djava.awt.headless=true",
                                "-Djava.io.tmpdir=" + temporary,
                                "-cp",
                                System.getProperty("java.class.path"),
                                DyingCommand.class.getName(),
                                now.toString(),
                                Integer.toString(moment)),
                        line.stream()
                                .map(word -> URLEncoder.encode(word, UTF_8))
                                .toList()))
                .redirectErrorStream(true);
        java.environment().putAll(utility.environment);
        return Disk.unchecked(() -> {
            Files.createDirectories(temporary);
            Process process = java.start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            int status = process.onExit().join().exitValue();
            return status == KILLED ? Optional.empty() : Optional.of(new Result(status, said, ""));
        });
    }

    /** The command's words come encoded, since the system's locale may lack Polish letters. */
    public static void main(String[] arguments) throws SQLException {
        DyingCommand dying = new DyingCommand(Integer.parseInt(arguments[1]));
        for (Driver driver : DriverManager.drivers().toList()) {
            DriverManager.deregisterDriver(driver);
            DriverManager.registerDriver(dying.watched(Driver.class, driver));
        }
        Writer screen = new OutputStreamWriter(System.out, UTF_8);
        System.exit(Zdroj.execute(
                new Terminal(screen, screen, false, System.getenv(), new SetClock(Instant.parse(arguments[0]))),
                Stream.of(arguments)
                        .skip(2)
                        .map(word -> URLDecoder.decode(word, UTF_8))
                        .toArray(String[]::new)));
    }

    private <T> T watched(Class<T> type, T real) {
        InvocationHandler watch = (proxy, method, arguments) -> {
            pass(method.getName());
            try {
                Object result = method.invoke(real, arguments);
                pass(method.getName());
                return result instanceof Connection connection && type == Driver.class
                        ? watched(Connection.class, connection)
                        : result;
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
            }
        };
        return type.cast(Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, watch));
    }

    private void pass(String call) {
        boolean commits = call.equals("commit") && Thread.currentThread() == main;
        if (commits ? ++moments == fatal : call.equals("close") && moments > 0) {
            Runtime.getRuntime().halt(KILLED);
        }
    }
}
