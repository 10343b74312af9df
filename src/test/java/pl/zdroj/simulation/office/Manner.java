package pl.zdroj.simulation.office;

/** How somebody goes about the first change of a step. The first is the simplest. */
public enum Manner {
    PLAINLY(12),
    /** A double click, or the same command again. */
    TWICE(3),
    /** The preview is left by its Back button, and the form is sent afresh. */
    HESITATING(1),
    /** A colleague does something between the preview and its confirmation. */
    INTERRUPTED(3);

    public final int weight;

    Manner(int weight) {
        this.weight = weight;
    }
}
