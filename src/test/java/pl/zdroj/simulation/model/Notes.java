package pl.zdroj.simulation.model;

import java.util.ArrayList;
import java.util.List;

/** What clerks have written on customers' cards. */
public final class Notes {
    public final List<Note> written = new ArrayList<>();

    public record Note(Contract customer, String text) {}
}
