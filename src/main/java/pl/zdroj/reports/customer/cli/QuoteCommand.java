package pl.zdroj.reports.customer.cli;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.invoicing.explain.BillNotes;
import pl.zdroj.invoicing.explain.BillWorking;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.account.Contract;
import pl.zdroj.rating.account.Customer;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.pricing.Quote;
import pl.zdroj.reports.runfolder.cli.SummaryView;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.TariffExpiry;
import pl.zdroj.tariffs.model.Tariffs;

@Command(name = "quote")
public final class QuoteCommand implements Action {
    @Parameters(paramLabel = "FOLDER", descriptionKey = "tariff-folder")
    Path folder;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", required = true)
    LocalDate from;

    @Option(names = "--to", paramLabel = "YYYY-MM-DD", required = true)
    LocalDate to;

    @Option(names = "--m3", paramLabel = "M3", required = true)
    BigDecimal m3;

    @Option(names = "--deduction", paramLabel = "M3")
    @Nullable
    BigDecimal deduction;

    @Option(names = "--class", paramLabel = "WORD")
    String customerClass = "household";

    @Option(names = "--services", paramLabel = "water|sewage|both")
    @Nullable
    String services;

    @Option(names = "--basis", paramLabel = "meter|flat|norm")
    String basis = "meter";

    @Option(names = "--reading", paramLabel = "manual|remote")
    String reading = "manual";

    @Option(names = "--delivery", paramLabel = "paper|email|ksef")
    String delivery = "paper";

    @Option(names = "--cycle", paramLabel = "MONTHS")
    @Nullable
    String cycle;

    @Option(names = "--fact", paramLabel = "COLUMN=VALUE")
    Map<String, String> facts = new TreeMap<>();

    @Option(names = "--water-group", paramLabel = "CODE")
    @Nullable
    String waterGroup;

    @Option(names = "--sewage-group", paramLabel = "CODE")
    @Nullable
    String sewageGroup;

    @Option(names = "--area", paramLabel = "AREA")
    @Nullable
    String area;

    @Option(names = "--explain")
    boolean explain;

    @Override
    public int perform(Terminal terminal) {
        Tariffs tariffs = TariffFolders.readInPlace(folder).tariffs();
        if (to.isBefore(from)) {
            throw Refusal.of("place.file", "--to", Text.of("cell.before_start", to, from));
        }
        Quote quote = new Quote(
                account(tariffs),
                OptionValues.oneOf("--basis", basis, List.of("meter", "flat", "norm")),
                volume(m3),
                deduction == null ? null : volume(deduction));
        Outcome<Bill> outcome = quote.under(tariffs);
        Bill bill = outcome.result()
                .orElseThrow(() -> Refusal.of(
                        "quote.held", outcome.obstacle().orElseThrow().message()));
        if (explain) {
            terminal.show(BillWorking.of(bill));
        }
        List<List<Object>> rows =
                new ArrayList<>(List.of(SummaryView.headers("service", "group", "period", "quantity", "price", "net")));
        bill.chargedLines()
                .forEach(line -> rows.add(List.of(
                        Text.of("kind." + line.kind().code()),
                        line.group(),
                        line.days(),
                        BillNotes.quantity(line),
                        line.unitPrice(),
                        line.net())));
        terminal.table(rows);
        Totals totals = Totals.of(bill.chargedLines());
        terminal.say("explain.total", totals.net(), totals.vat(), totals.gross());
        tariffs.on(bill.account().supply().area(), to)
                .filter(tariff -> to.isAfter(tariff.lastDay()))
                .map(TariffExpiry::expired)
                .ifPresent(terminal::item);
        return ExitStatus.FINISHED;
    }

    private Account account(Tariffs tariffs) {
        if (area == null && tariffs.areas().size() > 1) {
            throw Refusal.of("quote.which_area", tariffs.areas());
        }
        String where = requireNonNullElse(area, tariffs.areas().iterator().next());
        Map<Service, String> pins = new EnumMap<>(Service.class);
        Optional.ofNullable(waterGroup).ifPresent(code -> pins.put(Service.WATER, code));
        Optional.ofNullable(sewageGroup).ifPresent(code -> pins.put(Service.SEWAGE, code));
        Map<String, String> others = new TreeMap<>();
        facts.forEach((column, value) -> others.put(Vocabulary.fold(column), Vocabulary.word(value)));
        Address address = new Address(
                "",
                others.getOrDefault("street", ""),
                others.getOrDefault("postcode", ""),
                others.getOrDefault("city", ""));
        return new Account(
                "quote",
                null,
                new Customer(
                        new Buyer(address, null),
                        false,
                        new Contact(OptionValues.keyword("--delivery", delivery, Delivery.class), null, null)),
                new Supply(
                        null,
                        where,
                        Vocabulary.word(customerClass),
                        services == null
                                ? Quote.offeredServices(tariffs, where, to)
                                : Keyword.of(
                                        Services.class,
                                        OptionValues.oneOf("--services", services, List.of("water", "sewage", "both"))),
                        OptionValues.keyword("--reading", reading, ReadingMode.class),
                        null,
                        pins),
                new Contract(from, to, cycle(), null),
                others,
                null,
                null);
    }

    private static Volume volume(BigDecimal m3) {
        return Volume.rounded(Ratio.of(m3));
    }

    private int cycle() {
        return cycle == null
                ? Quote.shortestCycle(from, to)
                : Integer.parseInt(OptionValues.oneOf(
                        "--cycle",
                        cycle,
                        Facts.CYCLES.stream().map(String::valueOf).toList()));
    }
}
