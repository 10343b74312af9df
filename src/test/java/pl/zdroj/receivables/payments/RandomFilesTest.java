package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;
import pl.zdroj.testing.Utility;

/** True transfers are shown in random formats, overlaps and orders. Each story has its own week and its own two customers. */
class RandomFilesTest {
    private static final int STORIES = 150;
    private static final int IMPORTS = 4;
    private static final LocalDate START = LocalDate.of(2026, 3, 2);

    private final Random random = new Random(Long.getLong("seed", 23));
    private final List<Map<String, String>> filesByImport = IntStream.range(0, IMPORTS)
            .<Map<String, String>>mapToObj(i -> new HashMap<>())
            .toList();
    private int files;

    /** One week's transfers, of which only those that some file shows can be known. */
    private final class Story {
        final int number;
        final List<Transfer> transfers = new ArrayList<>();
        final List<String> owners = new ArrayList<>();
        final Set<Integer> shown = new TreeSet<>();
        final List<String> told = new ArrayList<>();
        final boolean sharedReferences = random.nextBoolean();

        Story(int number) {
            this.number = number;
            int count = random.nextInt(2, 8);
            int secondDayFrom = random.nextInt(1, 10);
            for (int i = 0; i < count; i++) {
                LocalDate date = START.plusWeeks(number).plusDays(i < secondDayFrom ? 0 : 1);
                String owner = random.nextInt(6) == 0 ? "" : customer(random.nextInt(3) / 2);
                owners.add(owner);
                transfers.add(
                        owner.isEmpty()
                                ? new Transfer(date, new BigDecimal("-77.77"), "", "BANK", "PROWIZJA")
                                : new Transfer(
                                        date,
                                        BigDecimal.valueOf(random.nextInt(4) == 0 ? 31 : 50),
                                        "",
                                        "NADAWCA" + owner,
                                        "odbiorca " + owner));
            }
            for (int i = 0; i < 2; i++) {
                String id = customer(i);
                deliver(
                        random.nextInt(4) == 0 ? random.nextInt(IMPORTS) : 0,
                        "accounts-%d.csv",
                        Utility.ACCOUNTS + "\n" + Utility.account(id));
            }
            IntStream.range(0, random.nextInt(2, 6)).forEach(i -> showSome());
        }

        String customer(int which) {
            return Integer.toString(10_000 + 2 * number + which);
        }

        void showSome() {
            int format = random.nextInt(8);
            int from = random.nextInt(transfers.size());
            int to = random.nextInt(from, transfers.size()) + 1;
            // With no balances, references or number, two like parts of a day would be one and the same file.
            while ((format == 4 || format == 5) && from > 0 && isOneDay(from - 1, from + 1)) {
                from--;
            }
            IntStream.range(from, to).forEach(shown::add);
            Transfers some = listed(format, from, to);
            BigDecimal opening =
                    new Transfers(transfers.subList(0, from)).sum().add(BigDecimal.valueOf(1000L * (number + 1)));
            String content = switch (format) {
                case 0 -> some.mt940(files, opening);
                case 1 -> some.camt053(files, opening);
                case 2 -> some.camt052(files);
                case 3 -> some.camt054(files);
                case 4 -> some.elixir();
                case 5 -> some.bankTable();
                case 6 -> table(from, to);
                default -> batch(from, to, opening);
            };
            deliver(
                    random.nextInt(IMPORTS),
                    format == 6 ? "payments-%d.csv" : format == 5 ? "bank/%d.csv" : "bank/%d.txt",
                    content);
        }

        /** Each kind of file has references in all of a story or in none of it, but for a batch. */
        Transfers listed(int format, int from, int to) {
            boolean references = format == 3 || (number >> format) % 2 == 1;
            List<Transfer> some = new ArrayList<>(IntStream.range(from, to)
                    .mapToObj(i -> transfers
                            .get(i)
                            .as(references ? "REF%d-%d-%d".formatted(sharedReferences ? 0 : format, number, i) : ""))
                    .toList());
            if (format == 4 && number % 3 == 0) {
                some.replaceAll(one -> new Transfer(one.date(), one.amount(), "", one.payer(), ""));
            }
            if (random.nextInt(4) == 0) {
                Collections.reverse(some);
            }
            return new Transfers(some);
        }

        boolean isOneDay(int from, int to) {
            return transfers.get(from).date().equals(transfers.get(to - 1).date());
        }

        String batch(int from, int to, BigDecimal opening) {
            Transfers parts = listed(3, from, to);
            if (!isOneDay(from, to) || to - from < 2 || owners.subList(from, to).contains("")) {
                return parts.camt054(files);
            }
            String reference = "B%d-%d-%d".formatted(number, from, to);
            deliver(
                    random.nextInt(IMPORTS),
                    "bank/%d.txt",
                    parts.camt053AsTotal(files, opening, random.nextBoolean() ? reference : "S" + files));
            return parts.camt054AsBatch(files, reference);
        }

        String table(int from, int to) {
            StringBuilder rows = new StringBuilder("id,date,account,amount");
            IntStream.range(from, to)
                    .filter(i -> !owners.get(i).isEmpty())
                    .forEach(i -> rows.append("\nK%d-%d,%s,%s,%s"
                            .formatted(
                                    number,
                                    i,
                                    transfers.get(i).date(),
                                    owners.get(i),
                                    transfers.get(i).amount())));
            return rows.toString();
        }

        void deliver(int inImport, String name, String content) {
            String file = "input/" + name.formatted(++files);
            filesByImport.get(inImport).put(file, content);
            told.add("import %d, %s:%n%s%n".formatted(inImport, file, content));
        }

        BigDecimal paidBy(String customer) {
            return new Transfers(shown.stream()
                            .filter(i -> owners.get(i).equals(customer))
                            .map(transfers::get)
                            .toList())
                    .sum();
        }

        Csv own(Csv rows, String column) {
            String first = START.plusWeeks(number).toString();
            String next = START.plusWeeks(number + 1L).toString();
            return new Csv(rows.rows().stream()
                    .filter(row -> row.get(column).compareTo(first) >= 0
                            && row.get(column).compareTo(next) < 0)
                    .toList());
        }
    }

    Utility utility(Path folder) {
        return Utility.small(folder);
    }

    /** Some reports have lost their titles, and some customers are imported after their payments. */
    @Test
    void nobodyIsCreditedMoreThanTheyPaidAndWhatIsNotBookedWaits(@TempDir Path folder) {
        List<Story> stories = IntStream.range(0, STORIES).mapToObj(Story::new).toList();
        Utility utility = utility(folder).run("2026-03-02");
        for (Map<String, String> arriving : filesByImport) {
            arriving.forEach(utility::write);
            utility.command("import", "--date", "2029-06-01").succeeded();
        }

        Csv journal = utility.export("journal").where("role", "receivables");
        Csv bank = utility.export("journal").where("role", "bank");
        Csv suspense = utility.export("suspense");
        BigDecimal allPaid = BigDecimal.ZERO;
        for (Story story : stories) {
            Csv waiting = story.own(suspense, "date");
            BigDecimal missing = BigDecimal.ZERO;
            for (String customer : List.of(story.customer(0), story.customer(1))) {
                Csv own = journal.where("account", customer);
                BigDecimal credited = own.sum("credit").subtract(own.sum("debit"));
                assertThat(credited).as("%s in %s", customer, story.told).isLessThanOrEqualTo(story.paidBy(customer));
                missing = missing.add(story.paidBy(customer)).subtract(credited);
                allPaid = allPaid.add(story.paidBy(customer));
            }
            Csv banked = story.own(bank, "date");
            assertThat(banked.sum("debit").subtract(banked.sum("credit")))
                    .as("%s", story.told)
                    .isLessThanOrEqualTo(story.paidBy(story.customer(0)).add(story.paidBy(story.customer(1))));
            assertThat(waiting.sum("amount")).as("%s", story.told).isGreaterThanOrEqualTo(missing);
        }
        assertThat(journal.sum("credit"))
                .as("most is booked with no clerk")
                .isGreaterThan(allPaid.multiply(new BigDecimal("0.85")));
        utility.command("verify").succeeded();
        utility.command("reconcile").succeeded();
    }
}
