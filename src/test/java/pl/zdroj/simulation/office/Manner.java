package pl.zdroj.simulation.office;

/** How somebody goes about the first change of a step, or what befalls it. The first is the simplest. */
public enum Manner {
    PLAINLY(48),
    /** A double click, or the same command again. */
    TWICE(12),
    /** The preview is left by its Back button, and the form is sent afresh. */
    HESITATING(4),
    /** A colleague does something between the preview and its confirmation. */
    INTERRUPTED(12),
    /** Writes fail; room is then made, and what was refused is done again. Only on an {@link Computer#equipped} computer. */
    DISK_FULL(4),
    /** A command's process dies, and the same command is given again. It is rare, since a process takes seconds to start. */
    KILLED(1);

    public final int weight;

    Manner(int weight) {
        this.weight = weight;
    }
}
