package hume.analysis.math;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about a list of inequalities, none of them constant.
 *
 * <p>Most are settled by signs alone. If a variable has the same sign wherever it occurs, then moving it far enough
 * meets all those inequalities strictly, whatever the other variables are; so they can be peeled off, which may free
 * further variables. The simplex method is called only for what peeling leaves open.
 */
final class Inequalities {
    private final List<Constraint> all;
    private final boolean[] removed;
    private final boolean[] peeled;
    private @Nullable Tableau tableau;
    private boolean feasible = true;

    Inequalities(List<Constraint> all) {
        this.all = all;
        removed = new boolean[all.size()];
        peeled = new boolean[all.size()];
    }

    /** Drops, from a sorted list, each inequality that follows a parallel one. */
    static List<Constraint> strongest(List<Constraint> sorted) {
        List<Constraint> kept = new ArrayList<>(sorted.size());
        for (int i = 0; i < sorted.size(); i++) {
            Constraint next = sorted.get(i);
            if (i == 0 || sorted.get(i - 1).isEquality() || !next.isParallelTo(sorted.get(i - 1))) {
                kept.add(next);
            }
        }
        return kept;
    }

    static Inequalities withoutParallels(List<Constraint> constraints) {
        Collections.sort(constraints);
        return new Inequalities(strongest(constraints));
    }

    List<Constraint> all() {
        return all;
    }

    /** The equalities that the inequalities amount to, or FALSE; none if some point meets them all strictly. */
    List<Constraint> hiddenEqualities() {
        List<Constraint> hidden = new ArrayList<>();
        if (peel(0, 0, -1)) {
            return hidden;
        }
        int open = 0;
        int inOppositePairs = 0;
        for (int i = 0; i < all.size(); i++) {
            open += peeled[i] ? 0 : 1;
            for (int j = 0; j < i && !peeled[i]; j++) {
                Rational gap = gap(all.get(i), all.get(j));
                if (gap != null && gap.signum() <= 0) {
                    hidden.add(gap.isZero() ? Constraint.of(all.get(i).unitForm(), true) : Constraint.FALSE);
                    return hidden;
                }
                inOppositePairs += gap == null ? 0 : 2;
            }
        }
        if (open == 2 && inOppositePairs == 2) {
            return hidden;
        }
        Tableau simplex = tableau();
        if (!feasible) {
            hidden.add(Constraint.FALSE);
        }
        for (int i = 0; feasible && i < all.size(); i++) {
            if (!peeled[i] && !simplex.canBeStrict(i)) {
                hidden.add(Constraint.of(all.get(i).unitForm(), true));
            }
        }
        return hidden;
    }

    /** The room between two inequalities that face each other, or null if they do not. */
    private static @Nullable Rational gap(Constraint first, Constraint second) {
        if (first.positive != second.negative || first.negative != second.positive) {
            return null;
        }
        Linear sum = first.unitForm().plus(second.unitForm());
        return sum.isConstant() ? sum.constantTerm() : null;
    }

    /** Those that the others do not imply, given that there are no hidden equalities and that some are known needed. */
    List<Constraint> irredundant(List<Constraint> needed) {
        List<Constraint> kept = new ArrayList<>(all.size());
        for (int i = 0; i < all.size(); i++) {
            Constraint constraint = all.get(i);
            removed[i] = !needed.contains(constraint)
                    && !peel(constraint.negative, constraint.positive, i)
                    && tableau().removeIfRedundant(i);
            if (!removed[i]) {
                kept.add(constraint);
            }
        }
        return kept;
    }

    /** The greatest value of a form over solvable, irredundant inequalities; null if it has none. */
    @Nullable
    Rational maximum(Linear form) {
        Constraint rising = Constraint.of(form, false);
        if (peel(rising.positive, rising.negative, -1)) {
            return null;
        }
        for (Constraint constraint : all) {
            Rational gap = gap(rising, constraint);
            if (gap != null) {
                // An irredundant inequality is met with equality somewhere.
                return gap.times(form.content());
            }
        }
        return tableau().maximum(form);
    }

    /**
     * Peels the inequalities, except the one at {@code skipped}, together with an extra one that has the given signs.
     * Returns whether the extra one comes off or, if there is none, whether all do.
     */
    private boolean peel(long extraPositive, long extraNegative, int skipped) {
        for (int i = 0; i < peeled.length; i++) {
            peeled[i] = removed[i] || i == skipped;
        }
        long oneSigned = 0;
        while (true) {
            Allowance.charge(1 + peeled.length / 4);
            long positive = extraPositive;
            long negative = extraNegative;
            for (int i = 0; i < peeled.length; i++) {
                Constraint constraint = all.get(i);
                peeled[i] |= ((constraint.positive | constraint.negative) & oneSigned) != 0;
                if (!peeled[i]) {
                    positive |= constraint.positive;
                    negative |= constraint.negative;
                }
            }
            oneSigned = positive ^ negative;
            if ((positive | negative) == 0 || ((extraPositive | extraNegative) & oneSigned) != 0) {
                return true;
            }
            if (oneSigned == 0) {
                return false;
            }
        }
    }

    private Tableau tableau() {
        if (tableau == null) {
            Tableau built = new Tableau(Block.of(all).variables(), new BitSet(0));
            for (int i = 0; feasible && i < all.size(); i++) {
                feasible = built.add(all.get(i));
            }
            tableau = built;
        }
        return tableau;
    }
}
