package hume.analysis.machine;

import hume.analysis.core.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Random numbers and printed lines. Where one expression gives several outputs it is evaluated once for each, so the
 * later runs must see the numbers of the first, and must not print its lines again.
 */
final class Effects {
    private record Effect(Site site, String line, int result) {}

    private final Random random;
    private final Consumer<String> output;
    private final List<Effect> recorded = new ArrayList<>();
    private boolean recording;
    /** How many of the recorded effects this run has repeated; all of them once it has gone its own way. */
    private int repeated;

    Effects(Random random, Consumer<String> output) {
        this.random = random;
        this.output = output;
    }

    /** Starts a run that repeats no other. */
    void start(boolean willBeRepeated) {
        recorded.clear();
        repeated = 0;
        recording = willBeRepeated;
    }

    /** Starts a run that repeats the effects of the recorded one for as long as it asks for the same. */
    void repeat() {
        repeated = 0;
        recording = false;
    }

    int randomNumber(Site site) {
        return perform(site, "", random::nextInt);
    }

    int print(String line, Site site) {
        return perform(site, line, () -> {
            output.accept(line);
            return 0;
        });
    }

    private int perform(Site site, String line, IntSupplier action) {
        if (repeated < recorded.size()) {
            Effect earlier = recorded.get(repeated++);
            if (earlier.site().equals(site) && earlier.line().equals(line)) {
                return earlier.result();
            }
        }
        int result = action.getAsInt();
        if (recording) {
            recorded.add(new Effect(site, line, result));
        }
        repeated = recorded.size();
        return result;
    }
}
