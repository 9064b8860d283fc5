package hume.analysis.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The equations of the simplex method. Every variable either owns a column, and is zero at the current point, or owns a
 * row that gives it in terms of the columns: {@code denominator * variable = constant + sum of entry * column}. A pivot
 * swaps a row's owner with a column's.
 */
final class Basis {
    static final int DENOMINATOR = 0;
    static final int CONSTANT = 1;
    static final int FIRST_COLUMN = 2;
    static final int NONE = -1;
    private static final Row NO_ROW = new Row(0);

    static final class Variable {
        final int number;
        final boolean nonNegative;
        int column = NONE;
        Row row = NO_ROW;

        Variable(int number, boolean nonNegative) {
            this.number = number;
            this.nonNegative = nonNegative;
        }
    }

    /** The unknowns, then the slacks in the order in which their constraints were added. */
    final ArrayList<Variable> variables = new ArrayList<>();

    final ArrayList<Variable> rowOwners = new ArrayList<>();
    final Variable[] columnOwners;
    private final int[] unknowns;

    /** The unknowns are ascending, and free in sign unless they are in {@code nonNegative}. */
    Basis(int[] unknowns, BitSet nonNegative) {
        this.unknowns = unknowns;
        columnOwners = new Variable[FIRST_COLUMN + unknowns.length];
        for (int i = 0; i < unknowns.length; i++) {
            Variable unknown = new Variable(i, nonNegative.get(unknowns[i]));
            unknown.column = FIRST_COLUMN + i;
            columnOwners[unknown.column] = unknown;
            variables.add(unknown);
        }
    }

    /** A new variable that equals the form. */
    Variable addRow(Linear form, boolean nonNegative) {
        Rational denominator = form.denominator();
        Row row = new Row(columnOwners.length);
        row.set(DENOMINATOR, denominator);
        row.set(CONSTANT, form.constantTerm().times(denominator));
        Variable[] terms = new Variable[form.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = variables.get(Arrays.binarySearch(unknowns, form.variableAt(i)));
            if (terms[i].column != NONE) {
                row.set(terms[i].column, form.coefficientAt(i).times(denominator));
            }
        }
        long steps = columnOwners.length;
        for (int i = 0; i < terms.length; i++) {
            if (terms[i].column == NONE) {
                Row source = terms[i].row;
                Rational factor = form.coefficientAt(i).times(row.get(DENOMINATOR));
                steps += row.combine(source.get(DENOMINATOR), factor, source, CONSTANT);
            }
        }
        row.normalise();
        Allowance.charge(steps);
        Variable owner = new Variable(variables.size(), nonNegative);
        owner.row = row;
        rowOwners.add(owner);
        return owner;
    }

    void pivot(Variable leaving, int column) {
        Row row = leaving.row;
        Rational entry = row.get(column);
        row.set(column, row.get(DENOMINATOR).negate());
        row.set(DENOMINATOR, entry.negate());
        if (entry.signum() > 0) {
            row.negate();
        }
        Variable entering = columnOwners[column];
        Rational denominator = entry.abs();
        long steps = rowOwners.size() + (long) columnOwners.length;
        for (int i = 0; i < rowOwners.size(); i++) {
            Row other = rowOwners.get(i).row;
            if (other == row) {
                rowOwners.set(i, entering);
            } else if (other.signum(column) != 0) {
                Rational factor = other.get(column);
                other.set(column, Rational.ZERO);
                steps += addMultiple(other, factor, row, denominator);
            }
        }
        entering.row = row;
        entering.column = NONE;
        leaving.row = NO_ROW;
        leaving.column = column;
        columnOwners[column] = leaving;
        Allowance.charge(steps);
    }

    /** Adds {@code factor} times the owner of {@code source} to the right-hand side of a row. */
    private static long addMultiple(Row row, Rational factor, Row source, Rational sourceDenominator) {
        Rational common = sourceDenominator.isOne() ? sourceDenominator : factor.gcd(sourceDenominator);
        long steps = row.combine(sourceDenominator.dividedBy(common), factor.dividedBy(common), source, CONSTANT);
        row.normalise();
        return steps;
    }

    /** Fixes a column at zero for good. */
    void erase(int column) {
        for (Variable owner : rowOwners) {
            if (owner.row.signum(column) != 0) {
                owner.row.set(column, Rational.ZERO);
            }
        }
    }

    static Rational value(Variable variable) {
        return variable.column != NONE
                ? Rational.ZERO
                : variable.row.get(CONSTANT).dividedBy(variable.row.get(DENOMINATOR));
    }
}
