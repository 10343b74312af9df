package pl.zdroj.runs.steps;

import java.util.List;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.SortedInput;

/** Reads the rows of the input files, readings among them: one account's or meter's at a time. */
public final class InputRowReader extends RemainingWorkReader<List<IncomingRow>> {
    private final SortedInput files;

    public InputRowReader(SortedInput files) {
        this.files = files;
    }

    @Override
    Iterable<List<IncomingRow>> remaining() {
        return files.rows();
    }
}
