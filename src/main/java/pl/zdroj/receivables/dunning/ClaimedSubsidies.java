package pl.zdroj.receivables.dunning;

import pl.zdroj.platform.db.Sql;

/** How far each area's subsidies have been claimed from its gmina. */
public record ClaimedSubsidies(Sql sql) {
    /** The last document whose subsidies in the area are on a note. */
    public long lastDocument(String area) {
        return SubsidyClaim.claimed(sql, area).get();
    }
}
