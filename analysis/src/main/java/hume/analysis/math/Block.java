package hume.analysis.math;

/** Constraints that are linked by shared variables, and so can be worked on apart from all the others. */
final class Block {
    final ConstraintList constraints = new ConstraintList();
    private final Variables linked = new Variables();

    static Block around(int variable) {
        Block block = new Block();
        block.linked.add(variable);
        return block;
    }

    void add(Constraint constraint) {
        constraints.append(constraint);
        linked.addAll(constraint);
    }

    /** Moves here every constraint of the list that is linked to this block, directly or through others in the list. */
    boolean absorb(ConstraintList source) {
        int before = constraints.size();
        long steps = 0;
        int size;
        do {
            size = source.size();
            steps += size;
            int kept = 0;
            for (int i = 0; i < size; i++) {
                Constraint constraint = source.at(i);
                if (linked.occurIn(constraint)) {
                    add(constraint);
                } else {
                    source.put(kept++, constraint);
                }
            }
            source.truncate(kept);
        } while (source.size() < size);
        Allowance.charge(steps);
        return constraints.size() > before;
    }

    /** Moves here what is linked to this block through the two lists together. */
    void absorb(ConstraintList first, ConstraintList second) {
        do {
            absorb(first);
        } while (absorb(second));
    }

    /** The terms of the form whose variables are in this block. */
    Linear termsOf(Linear form) {
        int[] variables = new int[form.size()];
        Rational[] coefficients = new Rational[form.size()];
        int count = 0;
        for (int i = 0; i < form.size(); i++) {
            if (linked.has(form.variableAt(i))) {
                variables[count] = form.variableAt(i);
                coefficients[count++] = form.coefficientAt(i);
            }
        }
        return Linear.of(variables, coefficients, count, Rational.ZERO);
    }
}
