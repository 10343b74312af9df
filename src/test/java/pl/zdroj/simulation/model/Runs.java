package pl.zdroj.simulation.model;

import java.util.ArrayList;
import java.util.List;

/** What the office has just done that leaves nothing due in silence. The rules take it from here. */
public final class Runs {
    /** Those whom a run has just billed, or held. */
    public final List<Contract> billed = new ArrayList<>();
    /** Whether the list of holds has just been drawn up afresh. */
    public boolean reviewed;
}
