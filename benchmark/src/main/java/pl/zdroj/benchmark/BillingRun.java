package pl.zdroj.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A finished {@code zdroj run}, as told by what it printed. */
record BillingRun(Zdroj.Call call, Path folder) {
    private static final Pattern STEP_BEGINS = Pattern.compile("([^:]+): \\d+");
    private static final Pattern SUMMARY = Pattern.compile("Run of .* Invoices: (\\d+), corrections: (\\d+)");

    record Step(String name, Duration took) {}

    Duration took() {
        return call.took();
    }

    long documents() {
        Matcher summary = SUMMARY.matcher(call.output());
        if (!summary.find()) {
            throw new IllegalStateException("The run printed no summary:\n" + call.output());
        }
        return Long.parseLong(summary.group(1)) + Long.parseLong(summary.group(2));
    }

    /** Each lasts until the next begins, so they add up to the whole run. */
    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        String name = "Starting";
        Duration began = Duration.ZERO;
        for (Zdroj.Line line : call.lines()) {
            Matcher step = STEP_BEGINS.matcher(line.text());
            boolean summary = SUMMARY.matcher(line.text()).find();
            if (summary || step.matches()) {
                steps.add(new Step(name, line.at().minus(began)));
                name = summary ? "Closing" : step.group(1);
                began = line.at();
            }
            if (summary) {
                break;
            }
        }
        steps.add(new Step(name, took().minus(began)));
        return steps;
    }
}
