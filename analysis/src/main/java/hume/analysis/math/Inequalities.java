package hume.analysis.math;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about a list of inequalities, none of them constant.
 *
 * <p>Most are settled by signs alone. If a variable has the same sign wherever it occurs, then moving it far enough
 * meets all those inequalities strictly, whatever the other variables are; so they can be peeled off, which may free
 * further variables. The simplex method is called only for what peeling leaves open.
 */
final class Inequalities {
    private final ConstraintList all;
    private final boolean[] removed;
    private final boolean[] peeled;
    private @Nullable Tableau tableau;
    private boolean feasible = true;

    Inequalities(ConstraintList all) {
        this.all = all;
        removed = new boolean[all.size()];
        peeled = new boolean[all.size()];
    }

    ConstraintList all() {
        return all;
    }

    boolean isSolvable() {
        if (peel(0, 0, -1)) {
            return true;
        }
        tableau();
        return feasible;
    }

    /** The equalities that the inequalities amount to, or FALSE; none if some point meets them all strictly. */
    ConstraintList hiddenEqualities() {
        ConstraintList hidden = new ConstraintList();
        if (peel(0, 0, -1)) {
            return hidden;
        }
        int open = 0;
        int inOppositePairs = 0;
        for (int i = 0; i < all.size(); i++) {
            open += peeled[i] ? 0 : 1;
            for (int j = 0; j < i && !peeled[i]; j++) {
                Rational gap = all.at(i).gapTo(all.at(j));
                if (gap != null && gap.signum() <= 0) {
                    hidden.append(gap.isZero() ? Constraint.of(all.at(i).unitForm(), true) : Constraint.FALSE);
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
            hidden.append(Constraint.FALSE);
        }
        for (int i = 0; feasible && i < all.size(); i++) {
            if (!peeled[i] && !simplex.canBeStrict(i)) {
                hidden.append(Constraint.of(all.at(i).unitForm(), true));
            }
        }
        return hidden;
    }

    /** Lists those that the others do not imply, given that they hide no equality and that some are known needed. */
    void addIrredundant(ConstraintList needed, ConstraintList kept) {
        for (int i = 0; i < all.size(); i++) {
            Constraint constraint = all.at(i);
            removed[i] = !needed.has(constraint)
                    && !peel(constraint.negative, constraint.positive, i)
                    && tableau().removeIfRedundant(i);
            if (!removed[i]) {
                kept.append(constraint);
            }
        }
    }

    /** The greatest value of a form over solvable, irredundant inequalities; null if it has none. */
    static @Nullable Rational maximum(Linear form, ConstraintList inequalities) {
        if (form.isConstant()) {
            return form.constantTerm();
        }
        long rising = form.signBits(1);
        long falling = form.signBits(-1);
        for (int i = 0; i < inequalities.size(); i++) {
            rising &= ~inequalities.at(i).negative;
            falling &= ~inequalities.at(i).positive;
        }
        if ((rising | falling) != 0) {
            // Nothing limits one of the variables in the direction that raises the form.
            return null;
        }
        Linear remaining = form;
        ConstraintList unused = inequalities.copy();
        while (!remaining.isConstant()) {
            Block block = Block.around(remaining.highestVariable());
            block.absorb(unused);
            Linear part = block.termsOf(remaining);
            Rational greatest = new Inequalities(block.constraints).maximumInBlock(part);
            if (greatest == null) {
                return null;
            }
            remaining = remaining.minus(part).plus(greatest);
        }
        return remaining.constantTerm();
    }

    private @Nullable Rational maximumInBlock(Linear form) {
        Constraint rising = Constraint.of(form, false);
        if (peel(rising.positive, rising.negative, -1)) {
            return null;
        }
        for (int i = 0; i < all.size(); i++) {
            Rational gap = rising.gapTo(all.at(i));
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
        long oneSigned = 0;
        for (long round = 1; ; round++) {
            long positive = extraPositive;
            long negative = extraNegative;
            for (int i = 0; i < peeled.length; i++) {
                Constraint constraint = all.at(i);
                peeled[i] = round == 1
                        ? removed[i] || i == skipped
                        : peeled[i] || ((constraint.positive | constraint.negative) & oneSigned) != 0;
                if (!peeled[i]) {
                    positive |= constraint.positive;
                    negative |= constraint.negative;
                }
            }
            oneSigned = positive ^ negative;
            boolean comesOff = (positive | negative) == 0 || ((extraPositive | extraNegative) & oneSigned) != 0;
            if (comesOff || oneSigned == 0) {
                Allowance.charge(round * (1 + peeled.length / 4));
                return comesOff;
            }
        }
    }

    private Tableau tableau() {
        if (tableau == null) {
            Tableau built = new Tableau(Variables.of(all).ascending(), new BitSet(0));
            for (int i = 0; feasible && i < all.size(); i++) {
                feasible = built.add(all.at(i));
            }
            tableau = built;
        }
        return tableau;
    }
}
