package pl.zdroj.platform.change;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.io.function.IOBiFunction;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** A change that can be shown before it is made, and is then made as it was shown or not at all. {@link Books#propose} makes the usual kind. */
public interface Proposal {
    ChangeResult preview(ChangeAuthor by) throws IOException;

    /** @param asShown to be given the effects before they become final; it throws if they are not those that were shown */
    ChangeResult apply(ChangeAuthor by, Consumer<ChangeResult> asShown) throws IOException;

    /** For a change that reaches beyond the database, and so cannot be shown by rolling it back. */
    static Proposal of(Books.Change preview, IOBiFunction<ChangeAuthor, Consumer<ChangeResult>, ChangeResult> apply) {
        return new Proposal() {
            @Override
            public ChangeResult preview(ChangeAuthor by) throws IOException {
                return preview.make(by);
            }

            @Override
            public ChangeResult apply(ChangeAuthor by, Consumer<ChangeResult> asShown) throws IOException {
                return apply.apply(by, asShown);
            }
        };
    }

    /** One such whose effects are looked up again just before it is made. */
    static Proposal checking(Books.Change preview, Books.Change apply) {
        return of(preview, (by, asShown) -> {
            asShown.accept(preview.make(by));
            return apply.make(by);
        });
    }

    /**
     * For somebody who has not asked to see it first.
     *
     * @throws Refusal with its questions, if it has any
     */
    default ChangeResult carryOut(ChangeAuthor by) throws IOException {
        return apply(by, done -> {
            if (!done.questions().isEmpty()) {
                throw new Refusal(ListUtils.union(done.questions(), List.of(Text.of("proposal.unconfirmed"))));
            }
        });
    }

    /** For somebody who has answered its questions beforehand. */
    default Proposal confirmed() {
        return of(this::preview, (by, asShown) -> apply(by, done -> {}));
    }

    /** @throws Refusal if it would no longer do what the seal stands for */
    default ChangeResult carryOut(ChangeAuthor by, String seal) throws IOException {
        return apply(by, done -> {
            if (!sealOf(done).equals(seal)) {
                throw Refusal.of("proposal.outdated");
            }
        });
    }

    static String sealOf(ChangeResult shown) {
        return DigestUtils.sha256Hex(Text.join("\n", shown.effects()).english());
    }
}
