package pl.zdroj.delivery.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.WiredRules;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.invoicing.documents.Documents.Range;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Language;
import pl.zdroj.testing.Utility;

class DocumentFilesTest {
    @Test
    void whatIsLeftToRenderBeginsAtTheFirstGap(@TempDir Path folder) throws IOException {
        Utility utility = new Utility(folder);
        utility.zdroj("generate", folder.toString(), "--accounts", "20").succeeded();
        utility.run("2026-11-16");

        JobSettings job = JobSettings.read(Path.of(utility.job()), language -> {});
        try (Wiring wiring = Wiring.forCommand(job, Language.ENGLISH, Map.of(), Clock.systemUTC(), () -> {}, null);
                Database database = Database.open(DataLocation.embedded(folder.resolve("data")))) {
            DocumentFiles files = WiredRules.documentFiles(wiring, database);
            assertThat(files.fromFirstUnwritten(new Range(0, 15)).count()).isZero();

            database.sql().each(List.of(4, 9, 15), "delete from document_file where document = ?", Sql::values);
            assertThat(files.fromFirstUnwritten(new Range(0, 15))).isEqualTo(new Range(3, 15));
            assertThat(files.fromFirstUnwritten(new Range(3, 15))).isEqualTo(new Range(3, 15));
            assertThat(files.fromFirstUnwritten(new Range(9, 15))).isEqualTo(new Range(14, 15));
        }
    }
}
