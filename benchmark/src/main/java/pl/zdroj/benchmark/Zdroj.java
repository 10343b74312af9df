package pl.zdroj.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Calls the launcher as a user would, and notes when each line of its output comes. */
record Zdroj(Path launcher) {
    record Line(Duration at, String text) {}

    record Call(List<Line> lines, Duration took) {
        String output() {
            return lines.stream().map(Line::text).collect(joining("\n"));
        }
    }

    Process start(Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        command.add("--language=en");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        return builder.start();
    }

    Call call(String... arguments) throws IOException, InterruptedException {
        List<Line> lines = new ArrayList<>();
        long start = System.nanoTime();
        Process process = start(Map.of(), arguments);
        try (BufferedReader output = process.inputReader(UTF_8)) {
            output.lines().forEach(text -> lines.add(new Line(Duration.ofNanos(System.nanoTime() - start), text)));
        }
        int status = process.waitFor();
        Call call = new Call(lines, Duration.ofNanos(System.nanoTime() - start));
        if (status != 0) {
            throw new IOException(String.join(" ", arguments) + " ended with status " + status + "\n" + call.output());
        }
        return call;
    }
}
