package hume.analysis.soundness;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices, and names that are new. */
final class Dice {
    /** Whether the choices include the forms that are not in Core Hume. */
    final boolean fullHume;

    private final Random random;
    private int names;

    Dice(long seed) {
        this(seed, false);
    }

    Dice(long seed, boolean fullHume) {
        this.fullHume = fullHume;
        // Scrambled, because Random starts alike from neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Both ends are included. */
    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    String freshName(String prefix) {
        return prefix + ++names;
    }
}
