package pl.zdroj.receivables.dunning;

import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Refusal;

/** How far each area's subsidies have been claimed from its gmina. */
public record ClaimedSubsidies(Sql sql) {
    /** The last document whose subsidies in the area are on a note. */
    public long lastDocument(String area) {
        return counter(area).get();
    }

    void add(SubsidyClaim claim) {
        counter(claim.area()).set(claim.documents().last());
    }

    /** Leaves its documents for the next note. */
    public void giveUp(SubsidyClaim claim) {
        if (lastDocument(claim.area()) != claim.documents().last()) {
            throw Refusal.of("subsidy.not_the_last");
        }
        counter(claim.area()).set(claim.documents().after());
    }

    private StoredCounter counter(String area) {
        return new StoredCounter(
                sql,
                "claimed "
                        + DigestUtils.sha256Hex(area.toLowerCase(Locale.ROOT)).substring(0, 16));
    }
}
