package pl.zdroj.platform.change;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** A change that can be shown before it is made, and is then made as it was shown or not at all. */
public record Proposal(Trial trial, Deed deed) {

    @FunctionalInterface
    public interface Trial {
        ChangeResult effects(ChangeAuthor by) throws IOException;
    }

    @FunctionalInterface
    public interface Deed {
        /** @param asSeen to be given the effects before they become final; it throws if they are not those that were shown */
        ChangeResult carryOut(ChangeAuthor by, Consumer<ChangeResult> asSeen) throws IOException;
    }

    @FunctionalInterface
    public interface Work {
        ChangeResult on(Sql sql, ChangeAuthor by) throws IOException;
    }

    /** One that happens in the database alone, so it is shown by doing it and rolling back. */
    public static Proposal of(Office office, Work work) {
        return new Proposal(
                by -> office.turns.change(database -> database.sql().tentatively(() -> work.on(database.sql(), by))),
                (by, asSeen) -> office.save(sql -> office.changes.once(sql, () -> {
                    ChangeResult done = work.on(sql, by);
                    asSeen.accept(done);
                    return done;
                })));
    }

    /** One whose effects are looked up again just before it is made. */
    public static Proposal checking(Trial trial, Trial deed) {
        return new Proposal(trial, (by, asSeen) -> {
            asSeen.accept(trial.effects(by));
            return deed.effects(by);
        });
    }

    public ChangeResult preview(ChangeAuthor by) throws IOException {
        return trial.effects(by);
    }

    /**
     * For somebody who has not asked to see it first.
     *
     * @throws Refusal with its questions, if it has any
     */
    public ChangeResult carryOut(ChangeAuthor by) throws IOException {
        return deed.carryOut(by, done -> {
            if (!done.questions().isEmpty()) {
                throw new Refusal(ListUtils.union(done.questions(), List.of(Text.of("proposal.unconfirmed"))));
            }
        });
    }

    /** For somebody who has answered its questions beforehand. */
    public Proposal confirmed() {
        return new Proposal(trial, (by, asSeen) -> deed.carryOut(by, done -> {}));
    }

    /** @throws Refusal if it would no longer do what the seal stands for */
    public ChangeResult carryOut(ChangeAuthor by, String seal) throws IOException {
        return deed.carryOut(by, done -> {
            if (!sealOf(done).equals(seal)) {
                throw Refusal.of("proposal.outdated");
            }
        });
    }

    public static String sealOf(ChangeResult shown) {
        return DigestUtils.sha256Hex(Text.join("\n", shown.effects()).english());
    }
}
