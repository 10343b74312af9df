package pl.zdroj.platform.cli;

import java.time.Duration;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.text.Text;

/** A bar that is redrawn for a person, or a plain line for each step in a log. */
public final class TerminalProgress implements Progress {
    private static final int BAR = 28;
    private static final int LABEL = 24;
    private static final long NANOS_BETWEEN_LINES = Duration.ofSeconds(15).toNanos();

    private final Terminal terminal;
    private String label = "";
    private long total;
    private long done;
    private long lastLine;

    public TerminalProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void note(Text message) {
        terminal.line(message.in(terminal.language()));
    }

    @Override
    public synchronized void begin(Stage stage, long count) {
        label = terminal.word("stage." + stage.code());
        total = count;
        done = 0;
        lastLine = System.nanoTime();
        if (terminal.interactive) {
            draw();
        } else {
            terminal.line(label + ": " + total);
        }
    }

    @Override
    public synchronized void advance(long count) {
        done = Math.min(total, done + count);
        if (terminal.interactive) {
            draw();
        } else if (System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
            lastLine = System.nanoTime();
            terminal.line(label + ": " + done + "/" + total);
        }
    }

    @Override
    public synchronized void end() {
        if (terminal.interactive) {
            terminal.line("");
        }
    }

    private void draw() {
        int filled = total == 0 ? BAR : (int) (BAR * done / total);
        terminal.out.print("\r" + StringUtils.rightPad(label, LABEL) + " " + "█".repeat(filled)
                + "░".repeat(BAR - filled) + " " + done + "/" + total);
        terminal.out.flush();
    }
}
