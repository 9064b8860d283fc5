package hume.analysis.lowering;

import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.core.Program;
import hume.analysis.core.Site;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A program after specialisation.
 *
 * @param calls for each call in the source that passes or returns a function, the copy that it goes to
 */
public record FirstOrder(
        Map<String, Function> functions,
        Map<String, String> obstacles,
        Map<Site, String> calls,
        Network network,
        boolean unboxesEnumerations)
        implements Program {
    @Override
    public @Nullable Function function(String name) {
        return functions.get(name);
    }

    @Override
    public Optional<String> obstacle(String name) {
        return Optional.ofNullable(obstacles.get(name));
    }
}
