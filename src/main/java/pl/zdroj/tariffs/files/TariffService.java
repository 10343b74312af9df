package pl.zdroj.tariffs.files;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Answering the doubts that keep a tariff from billing. */
public record TariffService(
        DatabaseSession session,
        Books books,
        OutputFolder outputFolder,
        TariffAcceptances acceptances,
        Supplier<TariffFolders> tariffFolders,
        BooleanSupplier rehearsal) {

    public List<TariffDoubt> open(Tariff tariff) {
        return acceptances.open(tariff);
    }

    /** The figures as they are now. One that changes later is asked about anew. */
    public Proposal acceptFigures(String id) throws IOException {
        return accepting(tariff(id), TariffDoubt.DoubtType.FIGURE);
    }

    /** @param announced the first day by the regulator's announcement */
    public Proposal confirmStart(String id, LocalDate announced) throws IOException {
        Tariff tariff = tariff(id);
        if (!announced.equals(tariff.effectiveFrom())) {
            throw Refusal.of("tariff.other_start", id, tariff.effectiveFrom(), announced);
        }
        return accepting(tariff, TariffDoubt.DoubtType.START);
    }

    private Proposal accepting(Tariff tariff, TariffDoubt.DoubtType kind) throws IOException {
        session.openOrMake(outputFolder);
        return books.propose(by -> {
            List<TariffDoubt> answered = acceptances.open(tariff).stream()
                    .filter(doubt -> doubt.kind() == kind)
                    .toList();
            ChangeResult done = ChangeResult.of(answered.stream()
                    .map(doubt -> kind == TariffDoubt.DoubtType.START
                            ? Text.of("tariff.start_confirmed", tariff.id(), tariff.effectiveFrom())
                            : Text.of("tariff.figure_accepted", doubt.question()))
                    .toList());
            for (TariffDoubt doubt : answered) {
                done = done.logging(TariffAcceptances.ACT, TariffAcceptances.subject(tariff, doubt));
            }
            return done.saying(Text.of(answered.isEmpty() ? "tariff.nothing_to_accept" : "books.done"))
                    .warning(acceptances.stopping(tariff, rehearsal.getAsBoolean()).stream()
                            .filter(doubt -> doubt.kind() != kind)
                            .map(TariffDoubt::question)
                            .toList());
        });
    }

    private Tariff tariff(String id) {
        return tariffFolders
                .get()
                .folder(id)
                .orElseThrow(() -> Refusal.of(
                        "tariff.unknown",
                        id,
                        tariffFolders.get().tariffs().all().stream()
                                .map(Tariff::id)
                                .toList()))
                .tariff();
    }

    /** As their folders are now. */
    public TariffFolders folders() {
        return tariffFolders.get();
    }
}
