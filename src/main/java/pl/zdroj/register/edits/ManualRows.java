package pl.zdroj.register.edits;

import java.io.IOException;
// temporary
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.FromSql;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.register.imports.InputSource;

public record ManualRows(Sql sql, ChangeAuthor by) {
    public void enterReading(String meter, Reading reading) {
        FromSql.manualReadings(sql).enter(meter, reading, by);
    }

    public List<Text> apply(List<Edit> edits) {
        return FromSql.manualEdits(sql).apply(edits, by);
    }

    public void eraseContactData(String account, Set<String> facts) {
        FromSql.erasedAccounts(sql).erase(account, facts, by);
    }

    public Map<InputKind, Long> undo(ImportedFiles imported, InputSource input, boolean dryRun) throws IOException {
        return FromSql.importUndo(sql).undo(imported, input, dryRun, by);
    }
}
