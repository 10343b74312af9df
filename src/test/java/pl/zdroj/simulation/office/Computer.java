package pl.zdroj.simulation.office;

/**
 * What a story is played on.
 *
 * @param equipped whether it has Linux's tools, which fill its disk, and a PostgreSQL to move to
 * @param onServer whether the data is in PostgreSQL from the first day
 */
public record Computer(boolean equipped, boolean onServer) {
    public static final Computer JDK_ALONE = new Computer(false, false);
}
