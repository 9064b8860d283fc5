package hume.analysis.frontend;

import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.types.BuiltIns;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The streams, ports, fifos, memories and interrupts of a file. The analysis treats them all alike. */
final class Devices {
    record Device(String text, String address, boolean receives, Optional<String> deadline) implements Terminal {}

    private final Check check;
    private final Boxes boxes;
    private final Map<String, Device> devices = new LinkedHashMap<>();

    Devices(Check check, Boxes boxes) {
        this.check = check;
        this.boxes = boxes;
        check.declarations.devices().forEach((name, sources) -> {
            check.reportDuplicates("a device", sources);
            Source source = sources.get(0);
            if (sources.size() == 1 && source.tree() instanceof Declaration.Device device) {
                device.raising().ifPresent(exception -> checkException(new Written(source, exception)));
                checkDirection(source, device);
                Optional<String> deadline =
                        BoxLimits.deadline(source, device.timeout(), boxes.constants, boxes.reports);
                devices.put(name, new Device(name, device.address(), !device.isSource(), deadline));
            }
        });
    }

    private void checkDirection(Source source, Declaration.Device device) {
        String address = device.address();
        if (device.isSource() ? address.equals("std_out") || address.equals("std_err") : address.equals("std_in")) {
            boxes.reports.report(
                    Problem.Code.WIRING,
                    source,
                    device.span(),
                    "`" + address + "` can only be "
                            + (device.isSource() ? "written. Use `to`." : "read. Use `from`."));
        }
    }

    private void checkException(Written name) {
        Meaning meaning = check.scope.find(Scope.Namespace.EXCEPTION, BuiltIns.exceptionName(name.text()));
        FunctionType type = meaning == null ? null : meaning.type();
        if (meaning == null) {
            boxes.reports.report(
                    Problem.Code.UNKNOWN_NAME,
                    name,
                    "There is no exception `" + name.text() + "`."
                            + Spelling.hint(check.scope.similar(Scope.Namespace.EXCEPTION, name.text())));
        } else if (type != null && !type.parameters().isEmpty()) {
            boxes.reports.report(
                    Problem.Code.TYPE,
                    name,
                    "`" + name.text() + "` carries a value, and a device has none to give it.");
        }
    }

    /** Null if there is no such device, which is reported unless its declaration has an error. */
    @Nullable
    Device resolve(Written name) {
        if (!check.declarations.devices().containsKey(name.text())) {
            String hint = boxes.has(name.text())
                    ? " To name a port of the box, write `" + name.text() + ".port`."
                    : Spelling.hint(Spelling.closest(name.text(), devices.keySet()));
            boxes.reports.report(Problem.Code.UNKNOWN_NAME, name, "There is no device `" + name.text() + "`." + hint);
        }
        return devices.get(name.text());
    }
}
