package pl.zdroj.benchmark;

import com.google.zxing.WriterException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.sf.jasperreports.engine.JRDataSource;
import net.sf.jasperreports.engine.data.ListOfArrayDataSource;
import net.sf.jasperreports.renderers.SimpleDataRenderer;

/** What {@code invoice.jrxml} prints, different for each number and already worded, so that JasperReports only draws. */
final class SampleInvoice {
    private static final List<String> NAMES =
            List.of("Anna Wróbel", "Łukasz Żuraw", "Grażyna Zięba", "Józef Sokół", "Paweł Gąska");
    private static final List<String> STREETS = List.of("Łąkowa", "Źródlana", "Młyńska", "Żytnia");
    private static final List<String> MONTHS = List.of("04.26", "06.26", "08.26", "10.26");
    private static final String PERIOD = "01.09.2026 – 31.10.2026";
    private static final int VAT_PERCENT = 8;

    private final int number;
    private final SplittableRandom random;
    private final long litres;
    private final List<Object[]> lines = new ArrayList<>();
    private long net;

    SampleInvoice(int number) {
        this.number = number;
        random = new SplittableRandom(number);
        litres = random.nextLong(5_000, 40_000);
        line("Dostarczanie wody", "W16", litres, "m³", 556);
        line("Opłata abonamentowa – woda", "W16", 1000, "okres", 1129);
        line("Odprowadzanie ścieków", "K15", litres, "m³", 1070);
        line("Opłata abonamentowa – ścieki", "K15", 1000, "okres", 1204);
    }

    private void line(String item, String group, long thousandths, String unit, long price) {
        long value = (thousandths * price + 500) / 1000;
        net += value;
        lines.add(new Object[] {
            item, group, PERIOD, decimal(thousandths, 3), unit, zloty(price), zloty(value), VAT_PERCENT + "%"
        });
    }

    JRDataSource lines() {
        return new ListOfArrayDataSource(lines, "item group days quantity unit price value rate".split(" "));
    }

    Map<String, Object> parameters() throws IOException, WriterException {
        long vat = (net * VAT_PERCENT + 50) / 100;
        long previous = random.nextLong(2_000_000);
        String title = "FV/2026/" + number;
        String address = "ul. " + pick(STREETS) + " " + random.nextInt(1, 200) + "\n00-950 Przykładowo";
        String code =
                "1111111111|PL|61109010140000071219812874|" + (net + vat) + "|Wodociągi Przykładow|" + title + "|||";
        return new HashMap<>(Map.ofEntries(
                Map.entry("number", title),
                Map.entry("account", Integer.toString(1_000_000 + number)),
                Map.entry("buyer", pick(NAMES)),
                Map.entry("address", address),
                Map.entry("meter", "W-" + number),
                Map.entry("previous", decimal(previous, 3)),
                Map.entry("current", decimal(previous + litres, 3)),
                Map.entry("use", decimal(litres, 3)),
                Map.entry("net", zloty(net)),
                Map.entry("vat", zloty(vat)),
                Map.entry("gross", zloty(net + vat)),
                Map.entry("chart", chart()),
                Map.entry("code", SimpleDataRenderer.getInstance(QrPicture.png(code)))));
    }

    /** Bars of block characters, which spare JasperReports the cost of a charting library. */
    private String chart() {
        List<String> bars = new ArrayList<>();
        for (String month : MONTHS) {
            long use = bars.size() == MONTHS.size() - 1 ? litres : random.nextLong(5_000, 40_000);
            bars.add(month + "  " + "█".repeat((int) (use / 1000)) + "  " + decimal(use / 100, 1));
        }
        return String.join("\n", bars);
    }

    private String pick(List<String> words) {
        return words.get(random.nextInt(words.size()));
    }

    private static String zloty(long grosze) {
        return decimal(grosze, 2);
    }

    private static String decimal(long unscaled, int decimals) {
        return BigDecimal.valueOf(unscaled, decimals).toPlainString().replace('.', ',');
    }
}
