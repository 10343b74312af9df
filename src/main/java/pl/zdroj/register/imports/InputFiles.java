package pl.zdroj.register.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InputRows;

/** Compares the input folder with what has been imported, and reads what is new. */
public record InputFiles(ImportLog importLog, InputRows inputRows, RejectedRows rejectedRows, WaitingRows waitingRows) {
    /**
     * @param work the folder to sort in, which is emptied
     * @throws Refusal with every file that cannot be read
     */
    public SortedInput read(InputSource input, Path work) throws IOException {
        SortedInput sorted = new SortedInput(this, input);
        List<Text> refusals = sorted.spool(Folders.emptied(work));
        if (!refusals.isEmpty()) {
            sorted.close();
            throw new Refusal(refusals);
        }
        return sorted;
    }

    /** Whether an import would find any file new, changed or gone. */
    public boolean hasNews(InputSource input) {
        return new SortedInput(this, input).hasNews();
    }

    /** Whether a file of accounts has been changed or added since the last import. */
    public boolean hasUnreadAccounts(InputSource input) {
        return Files.isDirectory(input.folder()) && known().anyChanged(new InputFolder(input), InputKind.ACCOUNTS);
    }

    KnownFiles known() {
        return new KnownFiles(importLog.files(), rejectedRows);
    }
}
