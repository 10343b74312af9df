package pl.zdroj.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

final class Hardware {
    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");
    private static final double GIBIBYTE = 1 << 30;

    private Hardware() {}

    static String describe(Path workFolder) throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "%s, cores: %d, memory: %.1f GiB, file system: %s, %s, Java %s",
                processor(system.getArch()),
                system.getAvailableProcessors(),
                system.getTotalMemorySize() / GIBIBYTE,
                Files.getFileStore(workFolder).type(),
                system.getName(),
                System.getProperty("java.version"));
    }

    private static String processor(String architecture) throws IOException {
        List<String> lines = Files.isReadable(CPU_INFO) ? Files.readAllLines(CPU_INFO) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(architecture);
    }
}
