package pl.zdroj.operations.verify;

import java.io.IOException;
import java.util.function.Consumer;
import pl.zdroj.platform.text.Text;

/** One kind of thing that must be true. It reports each place where it is not. */
@FunctionalInterface
public interface Check {
    void run(Consumer<Text> faults) throws IOException;
}
