package hume.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import hume.server.features.Query;
import hume.server.report.JsonReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds each program in {@code test-fixtures} to the expectations in its comments. */
class FixturesTest {
    private static final Pattern VALUE = Pattern.compile("--= (\\S+) (\\S+): ?(.*)");
    private static final Pattern DIAGNOSTIC = Pattern.compile("--! (\\S+): (.*)");

    @TestFactory
    List<DynamicTest> fixtures() throws IOException {
        Path root = Path.of("").toAbsolutePath();
        while (!Files.isDirectory(root.resolve("test-fixtures"))) {
            root = root.getParent();
        }
        try (Stream<Path> files = Files.walk(root.resolve("test-fixtures"))) {
            return files.filter(file -> file.toString().endsWith(".hume"))
                    .sorted()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)))
                    .toList();
        }
    }

    private static void check(Path file) throws IOException {
        String text = Files.readString(file);
        JsonObject report = JsonReport.file(file.toString(), Query.of(text));
        List<JsonObject> unexpected = objects(report, "diagnostics");
        List<String> faults = new ArrayList<>();
        List<String> lines = text.lines().toList();
        int codeLine = 0;
        for (int line = 0; line < lines.size(); line++) {
            Matcher value = VALUE.matcher(lines.get(line));
            Matcher diagnostic = DIAGNOSTIC.matcher(lines.get(line));
            if (value.matches()) {
                String found = lookUp(report, value.group(1), value.group(2));
                if (!found.equals(value.group(3))) {
                    faults.add(lines.get(line) + "   but found: " + found);
                }
            } else if (!diagnostic.matches()) {
                codeLine = line;
            } else if (!remove(unexpected, codeLine, diagnostic.group(1), diagnostic.group(2))) {
                faults.add(lines.get(line) + "   is missing");
            }
        }
        unexpected.removeIf(
                diagnostic -> diagnostic.get("severity").getAsString().equals("hint"));
        unexpected.forEach(diagnostic -> faults.add("unexpected: " + diagnostic));
        assertFalse(
                lines.stream().noneMatch(line -> line.startsWith("--=") || line.startsWith("--!")), "no expectations");
        assertEquals("", String.join("\n", faults), file.getFileName().toString());
    }

    private static boolean remove(List<JsonObject> diagnostics, int line, String code, String words) {
        return diagnostics.removeIf(
                diagnostic -> diagnostic.get("code").getAsString().equals(code)
                        && diagnostic
                                        .getAsJsonObject("range")
                                        .getAsJsonObject("start")
                                        .get("line")
                                        .getAsInt()
                                == line
                        && diagnostic.get("message").getAsString().contains(words));
    }

    private static String lookUp(JsonObject report, String name, String key) {
        JsonObject entry = Stream.concat(objects(report, "functions").stream(), objects(report, "wires").stream())
                .filter(each -> each.get(each.has("from") ? "from" : "name")
                        .getAsString()
                        .equals(name))
                .findFirst()
                .orElse(name.equals("total") ? report.getAsJsonObject("total") : new JsonObject());
        JsonElement value = key.startsWith("value") && entry.has("sizes")
                ? entry.getAsJsonObject("sizes").get(key)
                : entry.get(key);
        if (value == null) {
            return "nothing";
        } else if (key.equals("relation")) {
            return value.getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsString)
                    .collect(Collectors.joining("; "));
        }
        return value.isJsonPrimitive() ? value.getAsString() : value.toString();
    }

    private static List<JsonObject> objects(JsonObject report, String key) {
        return new ArrayList<>(report.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList());
    }
}
