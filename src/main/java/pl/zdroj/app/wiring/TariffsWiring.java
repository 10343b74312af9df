package pl.zdroj.app.wiring;

import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.files.TariffService;

/** Makes the classes of {@code tariffs}. */
public final class TariffsWiring {
    private final Wiring all;

    TariffsWiring(Wiring all) {
        this.all = all;
    }

    TariffAcceptances tariffAcceptances() {
        return new TariffAcceptances(all.sql, all.register().accountFacts);
    }

    public TariffService tariffService() {
        return new TariffService(
                all.session,
                all.platform.books(),
                all.platform.outputFolder(),
                tariffAcceptances(),
                all.setting(job -> TariffFolders.read(job.tariffs())),
                () -> all.job.now().documents().rehearsal());
    }
}
