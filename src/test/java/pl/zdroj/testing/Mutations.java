package pl.zdroj.testing;

import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowingConsumer;

/** Damages sound input at random, as a fuzzer does. {@code -Dfuzz.rounds} plays more rounds than a test's own few. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\r",
            "\t",
            "\u0000",
            "\u00a0",
            "\ufeff",
            "\"",
            "'",
            ",",
            ".",
            ";",
            ":",
            "/",
            "-",
            "+",
            "|",
            "~",
            "?",
            "<",
            ">",
            "&",
            "{",
            "}",
            "[",
            "]",
            "\\",
            "0",
            "00",
            "13",
            "31",
            "99",
            "9".repeat(25),
            "0".repeat(70),
            "E+999999999",
            "e-9",
            "ż",
            "İ",
            "٣",
            "😀",
            "null",
            "¦");

    private Mutations() {}

    /** Each round has its own seed, and a failure shows the input. */
    public static void fuzz(List<String> sound, int usualRounds, ThrowingConsumer<String> check) {
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", usualRounds); round++) {
            Random random = new Random(round * 0x9E3779B97F4A7C15L);
            String input = sound.get(random.nextInt(sound.size()));
            for (int change = random.nextInt(4); change >= 0; change--) {
                input = changed(input, random);
            }
            try {
                check.accept(input);
            } catch (RuntimeException | AssertionError | StackOverflowError failure) {
                throw new AssertionError("Round " + round + ":\n" + input, failure);
            }
        }
    }

    private static String changed(String text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextInt(4) == 0 ? 60 : 3));
        String middle = switch (random.nextInt(5)) {
            case 0 -> text.substring(from, to).repeat(2 + random.nextInt(3));
            case 1 -> Integer.toString(random.nextInt(100));
            default -> PIECES.get(random.nextInt(PIECES.size()));
        };
        return text.substring(0, from) + middle + (random.nextInt(30) == 0 ? "" : text.substring(to));
    }
}
