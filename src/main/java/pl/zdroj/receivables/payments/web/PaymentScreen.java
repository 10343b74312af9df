package pl.zdroj.receivables.payments.web;

import java.util.List;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;
import pl.zdroj.receivables.payments.Payments;

@Template("receivables/payment")
public record PaymentScreen(Payments.Booked booked, List<Fact> facts, List<Panel> panels, List<Table> tables)
        implements Screen {}
