package hume.analysis.soundness;

import java.util.List;
import java.util.stream.Collectors;

/** The type of a function that generated code may call. */
record Signature(String name, List<Sort> parameters, Sort result) {
    static String apply(String name, List<String> arguments) {
        return arguments.isEmpty() ? name : "(" + name + " " + String.join(" ", arguments) + ")";
    }

    String declaration() {
        String from = parameters.stream().map(Sort::toString).collect(Collectors.joining(", ", "{", "} -> "));
        return name + " :: " + (parameters.isEmpty() ? "" : from) + result + " ;\n";
    }
}
