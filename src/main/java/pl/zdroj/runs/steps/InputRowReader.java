package pl.zdroj.runs.steps;

import pl.zdroj.register.imports.OwnerRows;
import pl.zdroj.register.imports.SortedInput;

/** Reads the rows of the input files, readings among them: one account's or meter's at a time. */
public final class InputRowReader extends RemainingWorkReader<OwnerRows> {
    private final SortedInput files;

    public InputRowReader(SortedInput files) {
        this.files = files;
    }

    @Override
    Iterable<OwnerRows> remaining() {
        return files.rows();
    }
}
