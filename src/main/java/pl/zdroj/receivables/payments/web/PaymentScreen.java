package pl.zdroj.receivables.payments.web;

import java.util.List;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;
import pl.zdroj.receivables.payments.BookedPayment;

@Template("receivables/payment")
public record PaymentScreen(BookedPayment booked, List<Fact> facts, List<Panel> panels, List<Table> tables)
        implements Screen {}
