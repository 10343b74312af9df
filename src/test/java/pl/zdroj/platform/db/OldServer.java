package pl.zdroj.platform.db;

/** Puts data on a server as the release that stored it would have. */
public final class OldServer {
    private OldServer() {}

    /** Copies the folder's embedded database to the server, at its own version of the schema. */
    public static void fill(DataLocation home) {
        try (Database embedded = Database.attach(DataLocation.embedded(home.folder()));
                Database server = Database.attach(home)) {
            new Schema(server.source(), true, embedded.schema().version()).migrate();
            new DatabaseCopy(embedded, server).copy();
        }
    }
}
