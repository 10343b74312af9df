package pl.zdroj.simulation.acts;

import java.util.List;
import pl.zdroj.simulation.model.Notes;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Notes on customers' cards. */
public final class NoteActs {
    private NoteActs() {}

    @Act(weight = 2, interrupts = true)
    static void clerkWritesANote(Scene scene) {
        List<Notes.Note> notes = scene.part(Notes.class).written;
        Notes.Note note =
                new Notes.Note(scene.customer(), "Rozmowa nr " + (notes.size() + 1) + ": pies <groźny> & głośny.");
        scene.tell("The clerk writes a note on the card of %s.", note.customer());
        scene.staff
                .submit(scene.staff
                        .open("/accounts/one", "id", note.customer().account)
                        .form("add_note")
                        .with("note", note.text()))
                .required();
        notes.add(note);
    }
}
