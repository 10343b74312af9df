package pl.zdroj.batch;

import pl.zdroj.intake.OwnerRows;
import pl.zdroj.intake.Staging;

/** Reads the rows of the input files, readings among them: one account's or meter's at a time. */
final class InputRowReader extends RemainingWorkReader<OwnerRows> {
    private final Staging files;

    InputRowReader(Staging files) {
        this.files = files;
    }

    @Override
    Iterable<OwnerRows> remaining() {
        return files.rows();
    }
}
