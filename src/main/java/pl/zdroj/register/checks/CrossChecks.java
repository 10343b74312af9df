package pl.zdroj.register.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.DoubledDays;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.store.FlatLinks;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.RowHolds;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** Finds rows that are sound one by one, but together would bill the same water twice. */
public record CrossChecks(InputRows inputRows, FlatLinks flatLinks, RowHolds rowHolds) {
    private static final int NAMED = 5;

    /** Those of the meters that two accounts answer for on the same days. */
    public List<Warning> sharedMeters(Collection<String> meters) {
        List<List<StoredRow>> moved = new TreeMap<>(inputRows.meters(meters))
                .values().stream()
                        .filter(rows -> rows.size() > 1 && !hasShares(rows))
                        .toList();
        Map<String, List<Account>> accounts = inputRows.values(
                InputTable.ACCOUNTS,
                moved.stream().flatMap(List::stream).map(StoredRow::owner).toList());
        List<Warning> warnings = new ArrayList<>();
        for (List<StoredRow> rows : moved) {
            for (int i = 1; i < rows.size(); i++) {
                StoredRow one = rows.get(i);
                rows.subList(0, i).stream()
                        .filter(other -> billedDays(one, accounts)
                                .flatMap(days -> billedDays(other, accounts).flatMap(days::overlap))
                                .isPresent())
                        .forEach(other -> warnings.add(new Warning(
                                one.owner(), Text.of("cross.shared_meter", one.key(), one.owner(), other.owner()))));
            }
        }
        return warnings;
    }

    /** Whether such a meter's shares add up is found when its accounts are looked at. */
    private boolean hasShares(List<StoredRow> placements) {
        String id = InputTable.METERS.value(placements.get(0)).id();
        return inputRows.values(InputTable.METERS, StoredRow.owners(placements)).values().stream()
                .flatMap(List::stream)
                .anyMatch(meter -> meter.id().equals(id) && meter.share() != null);
    }

    private static Optional<DayRange> billedDays(StoredRow placement, Map<String, List<Account>> accounts) {
        return DoubledDays.billedDays(
                InputTable.METERS.value(placement), accounts.getOrDefault(placement.owner(), List.of()));
    }

    /** Flats whose building's id has lost its zeros are held, with the building that was meant. */
    public void unknownBuildings(long run) {

        SimilarIds lookalikes = inputRows.similarIds(InputTable.ACCOUNTS);
        for (List<String> buildings : flatLinks.unknownBuildings()) {
            Map<String, String> twins = lookalikes.twins(buildings);
            new TreeMap<>(flatLinks.flatsOf(buildings)).forEach((building, everNaming) -> {
                List<String> flats = stillNaming(building, everNaming);
                String twin = twins.get(building);
                if (!flats.isEmpty() && twin != null) {
                    Text message = Text.of("cross.building_lost_zeros", Text.firstOf(flats, NAMED), building, twin);
                    rowHolds.add(
                            run,
                            Stream.concat(Stream.of(twin), flats.stream())
                                    .map(account -> new RowHolds.Entry(account, message))
                                    .toList());
                }
            });
        }
    }

    private List<String> stillNaming(String building, List<String> flats) {
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, flats);
        return flats.stream()
                .filter(flat -> rows.getOrDefault(flat, List.of()).stream()
                        .anyMatch(row -> building.equals(row.supply().building())))
                .toList();
    }
}
