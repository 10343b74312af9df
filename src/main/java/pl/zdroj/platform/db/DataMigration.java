package pl.zdroj.platform.db;

/**
 * A step of an upgrade that SQL alone cannot do. Each is listed in {@code META-INF/services}. It commits as
 * it goes, and so must be able to go on from wherever it was interrupted.
 */
public interface DataMigration {
    /** Its place among the files in {@code db/}. */
    int version();

    String description();

    void apply(Sql sql);
}
