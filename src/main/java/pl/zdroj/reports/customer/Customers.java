package pl.zdroj.reports.customer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.delivery.channels.OutgoingDocument;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.invoicing.explain.Explanations;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Prose;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.tariffs.model.Service;

/** What a clerk looks up about customers. */
public record Customers(Sql sql, WorkingDate workingDate, Path output) {

    /** @param readings oldest first */
    public record MeterReadings(Meter meter, List<Reading> readings) {

        /** Those in place come first. */
        public static List<String> ids(List<MeterReadings> meters) {
            return meters.stream()
                    .map(MeterReadings::meter)
                    .sorted(Comparator.comparing((Meter meter) -> meter.removed() != null)
                            .thenComparing(Meter::role))
                    .map(Meter::id)
                    .toList();
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    public record Pdf(String fileName, byte[] content) {}

    /** The group on the account's last invoice. */
    public static Optional<AppliedTariff.Choice> billedGroup(AccountData dossier, Service service) {
        return Stream.ofNullable(dossier.past().latest())
                .flatMap(period -> period.bill().tariffs().stream())
                .flatMap(tariff -> tariff.groups().stream())
                .filter(choice -> choice.kind().code().equals(service.code()))
                .reduce((earlier, later) -> later);
    }

    public static List<MeterReadings> meters(AccountData dossier) {
        return dossier.meters().logs().stream()
                .map(log -> new MeterReadings(
                        log.meter(),
                        log.entries().stream().map(MeterLog.Entry::reading).toList()))
                .toList();
    }

    public Prose explainAccount(String id) throws IOException {
        return new Explanations(sql).ofAccount(id);
    }

    public Prose explainDocument(String number) throws IOException {
        return new Explanations(sql).ofNumber(number);
    }

    /** Its FA(3) file, for a utility that uploads those to KSeF itself. */
    public byte[] xml(String number) throws IOException {
        return Optional.ofNullable(new EInvoices(sql).current(List.of(number)).get(number))
                .orElseThrow(() -> Refusal.of("cli.unknown_number", number))
                .bytes();
    }

    /** A document or a letter as it was issued. */
    public Pdf pdf(String number) throws IOException {
        return Optional.ofNullable(OutgoingDocument.asIssued(sql, List.of(number), output, workingDate.today())
                        .get(number))
                .map(parcel -> new Pdf(parcel.fileName(), parcel.pdf().get()))
                .orElseThrow(() -> Refusal.of("cli.unknown_number", number));
    }
}
