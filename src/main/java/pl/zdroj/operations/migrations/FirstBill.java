package pl.zdroj.operations.migrations;

import static java.util.Comparator.comparing;
import static pl.zdroj.operations.migrations.Trees.money;
import static pl.zdroj.operations.migrations.Trees.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.db.Columns;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One revision of a period that release 0.1.0 billed, with that release's arithmetic of documents. */
record FirstBill(JsonNode bill, JsonNode status) {
    private static final List<String> KINDS =
            List.of("WATER", "WATER_FEE", "METER_FEE", "SEWAGE", "SEWAGE_FEE", "SURCHARGE");

    record Sum(BigDecimal net, BigDecimal vat) {
        Sum plus(Sum other) {
            return new Sum(net.add(other.net), vat.add(other.vat));
        }

        Sum negated() {
            return new Sum(net.negate(), vat.negate());
        }
    }

    /** @param row of {@code billed_period} */
    static FirstBill of(Columns row) throws SQLException {
        return new FirstBill(ArrayRecords.bill(row.bytes("content")), Trees.read(row.text("status")));
    }

    /** The lines of an invoice for it. */
    List<JsonNode> charges() {
        return bill.required("lines")
                .valueStream()
                .filter(line -> text(status, "state").equals("BILLED"))
                .filter(line -> quantity(line).signum() != 0 && price(line).signum() != 0)
                .toList();
    }

    /** By the rate of VAT, the highest first. */
    Map<BigDecimal, Sum> sums() {
        Map<BigDecimal, BigDecimal> nets = new TreeMap<>();
        charges().forEach(line -> nets.merge(vatRate(line), money(line, "net"), BigDecimal::add));
        Map<BigDecimal, Sum> sums = new TreeMap<>(Comparator.<BigDecimal>reverseOrder());
        nets.forEach((rate, net) ->
                sums.put(rate, new Sum(net, net.multiply(rate).movePointLeft(2).setScale(2, RoundingMode.HALF_UP))));
        return sums;
    }

    /** The lines of a correction. Two are the same charge if they differ only in days and quantity. */
    List<JsonNode> differencesFrom(FirstBill before) {
        List<JsonNode> lines = new ArrayList<>();
        before.charges()
                .forEach(line -> lines.add(
                        with(line, quantity(line).negate(), money(line, "net").negate())));
        lines.addAll(charges());
        Map<List<Object>, JsonNode> charges = new LinkedHashMap<>();
        lines.forEach(line -> charges.merge(
                List.of(text(line, "kind"), text(line, "group"), text(line, "unit"), price(line), vatRate(line)),
                line,
                FirstBill::sum));
        return charges.values().stream()
                .filter(line ->
                        quantity(line).signum() != 0 || money(line, "net").signum() != 0)
                .sorted(comparing(line -> KINDS.indexOf(text(line, "kind"))))
                .toList();
    }

    private static JsonNode sum(JsonNode one, JsonNode other) {
        List<String> days = List.of((text(one, "days") + "/" + text(other, "days")).split("/"));
        return with(other, quantity(one).add(quantity(other)), money(one, "net").add(money(other, "net")))
                .put("days", Collections.min(days) + "/" + Collections.max(days));
    }

    private static ObjectNode with(JsonNode line, BigDecimal quantity, BigDecimal net) {
        return ((ObjectNode) line.deepCopy()).put("quantity", quantity).put("net", net.toPlainString());
    }

    static BigDecimal quantity(JsonNode line) {
        return line.required("quantity").decimalValue();
    }

    static BigDecimal price(JsonNode line) {
        return line.required("unitPrice").decimalValue().stripTrailingZeros();
    }

    static BigDecimal vatRate(JsonNode line) {
        return line.required("vatRate").decimalValue().stripTrailingZeros();
    }
}
