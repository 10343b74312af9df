package pl.zdroj.app.wiring;

import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.files.TariffService;

/** Makes the classes of {@code tariffs}. */
public record TariffsWiring(Wiring all) {
    TariffAcceptances tariffAcceptances() {
        return new TariffAcceptances(all.sql, all.register().accountFacts);
    }

    public TariffService tariffService() {
        return new TariffService(
                all.sql,
                all.session,
                all.platform.books(),
                all.platform.outputFolder(),
                tariffAcceptances(),
                all.setting(job -> TariffFolders.read(job.tariffs())),
                () -> all.job.now().issuer().rehearsal());
    }
}
