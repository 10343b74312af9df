package pl.zdroj.tariffs.files;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.EstimateMethod;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Indicator;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;
import pl.zdroj.tariffs.model.Tariffs;

/**
 * A tariff as read from its folder.
 *
 * @param misprints the printed gross figures that are a grosz off net plus VAT
 * @param warnings anything else odd about its files or its figures, short of the tariff's doubts
 * @param ownSubsidies whether it has a table of them, even an empty one
 */
public record TariffFolder(Tariff tariff, List<Text> misprints, List<Text> warnings, boolean ownSubsidies) {
    private static final int STATUTORY_PAYMENT_DAYS = 14;
    private static final int MOST_MONTHS = 240;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public TariffFolder {
        warnings = ListUtils.removeAll(
                warnings, tariff.doubts().stream().map(TariffDoubt::question).toList());
    }

    /** As it follows the tariff that is in force on the day before its first. */
    public TariffFolder after(Tariffs others) {
        return others.before(tariff)
                .map(earlier -> new TariffFolder(
                        (ownSubsidies ? tariff : new CarriedSubsidies(earlier, tariff).carried())
                                .doubting(new WildFigures(tariff).after(earlier)),
                        misprints,
                        ListUtils.union(warnings, LikelyTypos.after(earlier, tariff)),
                        ownSubsidies))
                .orElse(this);
    }

    /** As it goes before the tariff that takes over from it, if one does. */
    TariffFolder before(Tariffs all) {
        List<TariffDoubt> doubts = all.all().stream()
                .filter(next -> all.before(next)
                        .filter(earlier -> earlier.id().equals(tariff.id()))
                        .isPresent())
                .flatMap(next -> TariffDates.before(tariff, next).stream())
                .toList();
        return new TariffFolder(tariff.doubting(doubts), misprints, warnings, ownSubsidies);
    }

    /** A word on the subsidies that it has from its predecessor, if it has any. */
    public Optional<Text> carriedSubsidies() {
        return ownSubsidies || tariff.subsidies().isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of("tariff.subsidies_carried", tariff.id(), tariff.effectiveFrom()));
    }

    public static boolean isOne(Path folder) {
        return Files.isDirectory(folder)
                && FileNames.list(folder).stream()
                        .anyMatch(file -> FileNames.stem(file).matches("(?i)tariff|groups|prices"));
    }

    public static TariffFolder read(Path folder) {
        TariffFiles files = new TariffFiles(folder);
        Yaml yaml = files.settings()
                .allowing(
                        "area",
                        "name",
                        "decision",
                        "effective_from",
                        "assumed_from",
                        "months",
                        "vat",
                        "min_payment_days",
                        "fee_per",
                        "estimates",
                        "highest_only");
        LocalDate from = yaml.get("effective_from").date();
        int months = yaml.get("months").whole(1, MOST_MONTHS);
        NavigableMap<LocalDate, BigDecimal> vat = vat(yaml.get("vat"), from);
        Tariff.FeePer feePer =
                yaml.get("fee_per").orElse(per -> per.keyword(Tariff.FeePer.class), Tariff.FeePer.PERIOD);
        GroupTables groups = new GroupTables(files, months, feePer, vat.values());
        List<Group> priced = groups.read();
        List<Subsidy> subsidies = SubsidyTable.read(files, groups);
        List<Indicator> indicators = SurchargeTable.read(files);
        files.refuseIfMistaken();
        Tariff tariff = new Tariff(
                files.id(),
                yaml.get("area").text(),
                PrintedText.of(yaml.get("name")),
                yaml.get("decision").optional(PrintedText::of),
                from,
                months,
                vat,
                yaml.get("min_payment_days").orElse(days -> days.whole(0, 365), STATUTORY_PAYMENT_DAYS),
                feePer,
                yaml.get("estimates")
                        .orElse(
                                list -> list.items().stream()
                                        .map(item -> item.keyword(EstimateMethod.class))
                                        .toList(),
                                EstimateMethod.STATUTORY),
                yaml.get("highest_only").items().stream()
                        .flatMap(set -> spellings(set, indicators).stream())
                        .toList(),
                priced,
                subsidies,
                indicators,
                null);
        SubsidyTable.abovePrices(tariff, "tariff.subsidy_over_price").forEach(files::mistake);
        files.refuseIfMistaken();
        return new TariffFolder(
                tariff.doubting(files.doubts())
                        .doubting(groups.contradictions())
                        .doubting(new WildFigures(tariff).own())
                        .doubting(TariffDates.own(tariff))
                        .doubting(assumedStart(yaml, tariff)),
                groups.misprints(),
                ListUtils.union(files.warnings(), LikelyTypos.in(tariff)),
                files.has("subsidies"));
    }

    /** Whoever has given another first day has looked it up. */
    private static List<TariffDoubt> assumedStart(Yaml yaml, Tariff tariff) {
        LocalDate from = tariff.effectiveFrom();
        return from.equals(yaml.get("assumed_from").optional(Yaml::date))
                ? List.of(TariffDoubt.of(
                        TariffDoubt.DoubtType.START,
                        Text.of("tariff.assumed_start", tariff.id(), from),
                        "effective_from",
                        from))
                : List.of();
    }

    private static NavigableMap<LocalDate, BigDecimal> vat(Yaml yaml, LocalDate from) {
        NavigableMap<LocalDate, BigDecimal> rates = new TreeMap<>();
        if (yaml.isMap()) {
            yaml.entries()
                    .forEach((day, rate) -> rates.put(
                            Dates.parse(day).orElseThrow(() -> rate.bad("cell.not_a_date", day)), percentage(rate)));
        } else {
            rates.put(from, percentage(yaml));
        }
        if (rates.floorKey(from) == null) {
            throw yaml.bad("tariff.no_vat", from);
        }
        return rates;
    }

    private static BigDecimal percentage(Yaml yaml) {
        BigDecimal rate = yaml.number();
        if (rate.compareTo(HUNDRED) > 0 || (rate.signum() > 0 && rate.compareTo(BigDecimal.ONE) < 0)) {
            throw yaml.bad("tariff.bad_vat", yaml.text());
        }
        return rate;
    }

    /** The set as the indicators spell it, in whatever case. */
    private static List<String> spellings(Yaml set, List<Indicator> indicators) {
        List<String> sets = indicators.stream().map(Indicator::set).distinct().toList();
        List<String> spellings =
                sets.stream().filter(set.text()::equalsIgnoreCase).toList();
        if (!sets.isEmpty() && spellings.isEmpty()) {
            throw set.bad("cell.not_one_of", set.text(), sets);
        }
        return spellings;
    }
}
