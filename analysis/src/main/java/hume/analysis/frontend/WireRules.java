package hume.analysis.frontend;

import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the two ends of one wire must be like. */
final class WireRules {
    private WireRules() {}

    /** Why no wire can run from the one to the other; null if one can. */
    static @Nullable String wrongEnds(Terminal from, Terminal to, boolean hasInitialValue) {
        String both = "`" + from.text() + "` and `" + to.text() + "` are both ";
        if (from instanceof Devices.Device && to instanceof Devices.Device) {
            return both + "devices. A wire needs a box at one end.";
        } else if (from.receives() == to.receives() && from instanceof Boxes.Port && to instanceof Boxes.Port) {
            return both + (from.receives() ? "inputs" : "outputs") + ". A wire joins an output to an input.";
        } else if (from.receives()) {
            return "A wire cannot start at `" + from.text() + "`, which is "
                    + (from instanceof Boxes.Port ? "an input." : "a device declared with `to`.");
        } else if (!to.receives()) {
            return "A wire cannot end at `" + to.text() + "`, which is "
                    + (to instanceof Boxes.Port ? "an output." : "a device declared with `from`.");
        }
        return hasInitialValue && to instanceof Devices.Device
                ? "An initial value waits at an input of a box, but `" + to.text() + "` is a device."
                : null;
    }

    /** A device takes the type of its port. A type that an error hides agrees with none, but is not reported again. */
    static boolean typesAgree(Terminal from, Terminal to, Consumer<String> report) {
        if (!(from instanceof Boxes.Port output) || !(to instanceof Boxes.Port input)) {
            return true;
        }
        Type carried = output.type();
        Type taken = input.type();
        if (carried != null && taken != null && !carried.equals(taken)) {
            report.accept("`" + output.text() + "` sends `" + TypePrinter.print(carried) + "`, but `" + input.text()
                    + "` takes `" + TypePrinter.print(taken) + "`.");
        }
        return carried != null && carried.equals(taken);
    }
}
