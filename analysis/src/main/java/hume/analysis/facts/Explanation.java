package hume.analysis.facts;

import hume.analysis.core.Site;
import hume.analysis.math.Rational;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the words of a wire's bound come from.
 *
 * @param occasion when the bound is reached, such as "rule 2, with the length of `xs` at 10"
 * @param items each followed by the deeper ones that break it down
 */
public record Explanation(Rational words, String occasion, Site site, List<Item> items) {
    /** Some words, and a phrase that says what takes them. */
    public record Item(
            int depth,
            Rational words,
            String text,
            @Nullable Site site) {}

    /** The occasion and the largest item, in one sentence. */
    public String brief() {
        return "That is reached in " + occasion
                + items.stream()
                        .filter(item -> item.depth() == 0)
                        .max(Comparator.comparing(Item::words))
                        .map(item -> "; the largest part, " + item.words() + ", is " + item.text() + ".")
                        .orElse(".");
    }
}
