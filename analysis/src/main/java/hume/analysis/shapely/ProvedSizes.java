package hume.analysis.shapely;

import hume.analysis.types.Position;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial sizes that have been proved of one function. It is equal only to itself: test runs go through the code
 * of callees, so any change to one is a reason to look at its callers again.
 */
public final class ProvedSizes {
    /** Of a function that has an error. */
    public static final ProvedSizes NONE = new ProvedSizes(null, null);

    final @Nullable Callee callee;

    /** Null unless the signature has a claim and it is proved. */
    final @Nullable Contract claim;

    ProvedSizes(@Nullable Callee callee, @Nullable Contract claim) {
        this.callee = callee;
        this.claim = claim;
    }

    /** At most one for each position. */
    public List<SizeEquation> equations() {
        Map<Position, SizeEquation> equations = new LinkedHashMap<>();
        if (callee != null) {
            callee.contracts()
                    .forEach(contract -> contract.equations()
                            .forEach(equation -> equations.putIfAbsent(equation.result(), equation)));
        }
        return List.copyOf(equations.values());
    }

    static Map<String, Callee> callees(Map<String, ProvedSizes> proved) {
        Map<String, Callee> callees = new HashMap<>();
        proved.forEach((name, sizes) -> {
            if (sizes.callee != null) {
                callees.put(name, sizes.callee);
            }
        });
        return callees;
    }
}
