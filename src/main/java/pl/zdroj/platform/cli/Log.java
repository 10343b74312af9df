package pl.zdroj.platform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.Duration;
import ch.qos.logback.core.util.FileSize;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.batch.core.listener.AbstractListenerFactoryBean;

/** The frameworks' logs go to a file in the data folder, never to the screen. */
public final class Log {
    private static @Nullable Path file;

    private Log() {}

    /** Until a command holds a data folder, there is nowhere to log. */
    public static synchronized void silence() {
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        System.setProperty("hsqldb.reconfig_logging", "false");
        root().detachAndStopAllAppenders();
        root().setLevel(Level.OFF);
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        file = null;
    }

    public static synchronized void into(Path folder) {
        Path log = folder.resolve("zdroj.log");
        LoggerContext context = root().getLoggerContext();
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setCharset(UTF_8);
        encoder.setPattern("%d{ISO8601} %-5level [%thread] %logger{0}: %msg%n");
        encoder.start();
        SizeBasedTriggeringPolicy<ILoggingEvent> whenFull = new SizeBasedTriggeringPolicy<>();
        whenFull.setContext(context);
        whenFull.setMaxFileSize(FileSize.valueOf("10MB"));
        whenFull.setCheckIncrement(Duration.buildByMilliseconds(0));
        whenFull.start();
        RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
        appender.setContext(context);
        appender.setFile(log.toString());
        appender.setEncoder(encoder);
        appender.setTriggeringPolicy(whenFull);
        appender.setRollingPolicy(new KeepPrevious(log));
        appender.start();
        root().detachAndStopAllAppenders();
        root().addAppender(appender);
        root().setLevel(Level.INFO);
        // It warns on every run that it will not look for annotated listeners, of which there are none.
        context.getLogger(AbstractListenerFactoryBean.class).setLevel(Level.ERROR);
        // It warns of every date with a zone in a workbook, which is then read as text.
        context.getLogger("com.github.pjfanning").setLevel(Level.ERROR);
        file = log;
    }

    /** Logback's own policies would put a number in the older file's name. */
    private static final class KeepPrevious extends RollingPolicyBase {
        private final Path log;

        KeepPrevious(Path log) {
            this.log = log;
        }

        @Override
        public String getActiveFileName() {
            return log.toString();
        }

        @Override
        public void rollover() {
            try {
                Files.move(log, log.resolveSibling("zdroj.previous.log"), StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException held) {
                throw new RolloverFailure("Could not rename " + log, held);
            }
        }
    }

    /** Keeps a failure's stack trace, and says where. */
    static synchronized Optional<Path> keep(Throwable failure) {
        try {
            if (file == null) {
                silence();
                into(Files.createTempDirectory("zdroj-log-"));
            }
            root().error("The command failed", failure);
            return Optional.ofNullable(file);
        } catch (IOException | UncheckedIOException nowhere) {
            return Optional.empty();
        }
    }

    /** Lets go of the file, which Windows could not otherwise move or delete. */
    public static synchronized void close() {
        if (file != null) {
            silence();
        }
    }

    private static ch.qos.logback.classic.Logger root() {
        return (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    }
}
