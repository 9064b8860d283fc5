package hume.analysis.soundness;

import java.util.ArrayList;
import java.util.List;

/** Writes the patterns of a {@code case} or of a function's equations. */
final class Patterns {
    record Pattern(String text, Scope bound, boolean tests) {}

    private final Dice dice;

    Patterns(Dice dice) {
        this.dice = dice;
    }

    /** Rows that may overlap, and now and then leave a value out. */
    List<Pattern> rows(Sort sort) {
        if (sort.isVariable()) {
            return List.of(variable(sort));
        }
        List<Pattern> rows = new ArrayList<>();
        if (sort.makers().isEmpty() || dice.percent(40)) {
            for (int count = dice.between(1, 2); count > 0; count--) {
                rows.add(test(sort, 2));
            }
        }
        if (!rows.isEmpty() && (sort.makers().isEmpty() || dice.percent(60))) {
            rows.add(variable(sort));
        } else {
            sort.makers().forEach(maker -> rows.add(made(maker, 0)));
        }
        if (rows.size() > 1 && dice.percent(6)) {
            rows.remove(dice.between(0, rows.size() - 1));
        }
        return rows;
    }

    Pattern any(Sort sort, int depth) {
        return depth > 0 && dice.percent(45) ? test(sort, depth) : variable(sort);
    }

    private Pattern test(Sort sort, int depth) {
        if (!sort.makers().isEmpty()) {
            return made(dice.pick(sort.makers()), depth - 1);
        }
        return Expressions.literal(sort, dice)
                .map(text -> new Pattern(text, Scope.EMPTY, true))
                .orElseGet(() -> variable(sort));
    }

    private Pattern made(Sort.Maker maker, int depth) {
        List<Pattern> fields =
                maker.fields().stream().map(field -> any(field, depth)).toList();
        Scope bound = fields.stream().map(Pattern::bound).reduce(Scope.EMPTY, Scope::with);
        return new Pattern(maker.applyTo(fields.stream().map(Pattern::text).toList()), bound, true);
    }

    private Pattern variable(Sort sort) {
        if (!sort.isVariable() && dice.percent(15)) {
            return new Pattern("_", Scope.EMPTY, false);
        }
        String name = dice.freshName("v");
        return new Pattern(name, Scope.EMPTY.with(name, sort), false);
    }
}
