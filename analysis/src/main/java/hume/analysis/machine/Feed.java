package hume.analysis.machine;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.core.Term;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The outside world, as one unwired input sees it. */
final class Feed {
    private static final int ATTEMPTS = 200;

    private final Type type;
    private final SizeLimits limits;
    private final Random random;
    private final List<Term> literals = new ArrayList<>();

    Feed(Network network, Network.End input, Random random) {
        this.random = random;
        Box box = network.boxes().get(input.box());
        type = box.inputs().get(input.port()).type();
        limits = SizeLimits.of(network, input);
        box.rules().forEach(rule -> collectLiterals(rule.selection().body()));
    }

    /** Chance alone would hardly ever fire a rule that waits for {@code 4711} or {@code "stop"}. */
    private void collectLiterals(Term term) {
        if (term instanceof Term.Match match) {
            match.branches().forEach(branch -> collectLiterals(branch.body()));
        } else if (term instanceof Term.Switch choice) {
            for (Term.Alternative alternative : choice.alternatives()) {
                literals.add(alternative.literal());
                collectLiterals(alternative.body());
            }
            collectLiterals(choice.otherwise());
        }
    }

    /** A value, or now and then {@link Value#ABSENT} so that later rules get their turn; null if none is found. */
    @Nullable
    Value next() {
        if (random.nextInt(4) == 0) {
            return Value.ABSENT;
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Value value = new RandomValues(random, literals).within(type, limits, 0);
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
