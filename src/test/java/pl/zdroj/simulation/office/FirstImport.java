package pl.zdroj.simulation.office;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.model.Person;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.testing.Utility;

/** The register as the previous system hands it over. */
public final class FirstImport {
    /** The previous system's last invoice to the house that it billed to January. */
    public static final String OLD_INVOICE = "FW/12/2026";

    private FirstImport() {}

    static Utility write(Utility utility, Town town) {
        List<String> accounts = new ArrayList<>(List.of("account,name,nip,email,street,postcode,city,area,class,"
                + "services,cycle,route,delivery,start,billing,payer,building"));
        List<String> meters = new ArrayList<>(List.of("meter,account,role,installed"));
        List<String> readings = new ArrayList<>(List.of("meter,date,value"));
        for (Contract contract : town.contracts) {
            House house = contract.house;
            accounts.add(account(town, contract));
            for (Meter meter : house.allMeters()) {
                String role =
                        !house.meters.contains(meter) ? "deduction" : house.kind == House.Kind.FLAT ? "flat" : "main";
                meters.add(row(meter, contract.account, role, meter.fitted()));
                meter.read.forEach(day -> readings.add(row(meter, day, meter.dial(day))));
            }
            if (house.kind == House.Kind.FLAT_RATE) {
                utility.write(
                        "input/unmetered.csv",
                        "account,norm,units",
                        row(contract.account, "1.4-sewer", house.persons.get(LocalDate.MIN)));
            } else if (house.kind == House.Kind.TAKEN_OVER) {
                utility.write("input/invoices.csv", oldInvoice(contract));
            }
        }
        return utility.write("input/accounts.csv", String.join("\n", accounts))
                .write("input/meters.csv", String.join("\n", meters))
                .write("input/readings.csv", String.join("\n", readings))
                .write(
                        "input/items.csv",
                        "item,from,name,unit,price,vat,per",
                        "rain,2026-01-01,Odprowadzanie wód opadowych,m²,0.19,8,month",
                        "seal,2026-01-01,Plombowanie wodomierza,szt.,65.00,23,");
    }

    private static String account(Town town, Contract contract) {
        Person person = contract.person;
        House house = contract.house;
        Contract payer = contract.payerOn(contract.first);
        return row(
                contract.account,
                person.name,
                person.nip,
                person.email,
                house.street,
                "00-901,Przykładowo,town",
                person.isFirm() ? "business" : "household",
                house.sewerFrom.isAfter(contract.first) ? "water" : "both",
                house.cycle,
                house.route,
                person.isFirm() ? "ksef" : person.wantsEmail ? "email" : "paper",
                house.kind == House.Kind.TAKEN_OVER ? contract.first.minusYears(7) : contract.first,
                house.kind == House.Kind.BY_VISITS ? "reading" : "",
                payer == contract ? "" : payer.account,
                town.buildingOf(house)
                        .map(building -> town.latestAt(building).account)
                        .orElse(""));
    }

    private static String[] oldInvoice(Contract contract) {
        LocalDate first = contract.first.minusMonths(contract.house.cycle);
        String invoice = row(contract.account, OLD_INVOICE, contract.first.plusDays(2), first, contract.opened(), 8);
        BigDecimal water = contract.house.drawn(first.minusDays(1), contract.opened());
        return new String[] {
            "account,number,issued,from,to,vat,line,kind,quantity,price",
            row(invoice, 1, "water", water, "5.17"),
            row(invoice, 2, "water_fee", 1, "10.30")
        };
    }

    private static String row(Object... cells) {
        return StringUtils.join(cells, ",");
    }
}
