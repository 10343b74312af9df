package pl.zdroj.app.wiring;

import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.files.TariffService;

/** Makes the classes of {@code tariffs}. */
public final class TariffsWiring extends ModuleWiring {
    TariffsWiring(Wiring all) {
        super(all);
    }

    TariffAcceptances tariffAcceptances() {
        return new TariffAcceptances(sql, register().accountFacts);
    }

    public TariffService tariffService() {
        return new TariffService(
                session,
                books(),
                outputFolder(),
                tariffAcceptances(),
                tariffFiles(),
                () -> all.job.now().documents().rehearsal());
    }
}
