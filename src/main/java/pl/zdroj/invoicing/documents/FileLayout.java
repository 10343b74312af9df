package pl.zdroj.invoicing.documents;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.tariffs.model.Delivery;

/**
 * Where a run's PDFs go.
 *
 * @param firstId the id of the run's first document
 * @param count how many documents the run issues
 */
public record FileLayout(long firstId, long count) {
    /** File managers crawl on larger folders. */
    private static final int FILES_IN_A_FOLDER = 5000;

    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9]+");

    /** Also for a run that has posted some of them already. */
    public static FileLayout ofRun(long run, long count, Documents documents) {
        return new FileLayout(documents.lastId() - documents.ofRun(run).count() + 1, count);
    }

    public String file(long id, Delivery delivery, String number, String account) {
        String subfolder = count > FILES_IN_A_FOLDER ? subfolder(id - firstId) : "";
        return delivery.code() + "/" + subfolder + safe(number) + "_" + safe(account) + ".pdf";
    }

    /** What any file system takes, and no shell or path reads a meaning into. */
    public static String safe(String text) {
        return StringUtils.strip(UNSAFE.matcher(StringUtils.stripAccents(text)).replaceAll("-"), "-");
    }

    /** The subfolder of the file that has so many before it. */
    public static String subfolder(long before) {
        return StringUtils.leftPad(Long.toString(before / FILES_IN_A_FOLDER + 1), 3, '0') + "/";
    }
}
