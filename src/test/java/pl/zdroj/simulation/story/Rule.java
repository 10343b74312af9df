package pl.zdroj.simulation.story;

/** Something that must hold at all times. A rule is made afresh for each story, and may remember what it has seen. */
public interface Rule {
    int number();

    /** After each step that has happened. */
    void check(Scene scene);

    /** What takes too long for that: now and then, and at the story's end. */
    default void audit(Scene scene) {}
}
