package hume.analysis.math;

/**
 * Finds the inequalities that need no test. If a variable occurs in just one inequality, or in just two that face each
 * other with room between them, then it can be chosen to meet them strictly or to break either, whatever the other
 * variables are. So they are irredundant, hide no equality and say nothing about the rest; and once they are taken away
 * the same may hold of more. A chain such as {@code a <= b <= a + 1, b <= c <= b + 1, ...} goes altogether.
 */
final class Fringe {
    private Fringe() {}

    /** Moves the fringe of some inequalities, no two of them parallel, to the end of another list. */
    static void move(ConstraintList inequalities, ConstraintList target) {
        boolean[] seconds = secondsOfPairs(inequalities);
        boolean[] taken = new boolean[seconds.length];
        long rounds = 1;
        while (takeOutermost(inequalities, seconds, taken)) {
            rounds++;
        }
        Allowance.charge((rounds + seconds.length / 8) * (1 + seconds.length / 4));
        int kept = 0;
        for (int i = 0; i < taken.length; i++) {
            if (taken[i]) {
                target.append(inequalities.at(i));
            } else {
                inequalities.put(kept++, inequalities.at(i));
            }
        }
        inequalities.truncate(kept);
    }

    /** For each inequality, whether an earlier one faces it with room between them. Such a pair counts once. */
    private static boolean[] secondsOfPairs(ConstraintList inequalities) {
        boolean[] seconds = new boolean[inequalities.size()];
        for (int i = 0; i < seconds.length; i++) {
            Constraint inequality = inequalities.at(i);
            for (int j = 0; j < i; j++) {
                Rational gap = inequalities.at(j).positive == inequality.negative
                        ? inequality.gapTo(inequalities.at(j))
                        : null;
                if (gap != null && gap.isPositive()) {
                    seconds[i] = true;
                    break;
                }
            }
        }
        return seconds;
    }

    /** Variables that share a bit are counted together, which can only make the fringe smaller. */
    private static boolean takeOutermost(ConstraintList inequalities, boolean[] seconds, boolean[] taken) {
        long seen = 0;
        long seenAgain = 0;
        for (int i = 0; i < taken.length; i++) {
            if (!taken[i] && !seconds[i]) {
                long variables = inequalities.at(i).positive | inequalities.at(i).negative;
                seenAgain |= seen & variables;
                seen |= variables;
            }
        }
        long seenOnce = seen & ~seenAgain;
        for (int i = 0; i < taken.length; i++) {
            taken[i] |= ((inequalities.at(i).positive | inequalities.at(i).negative) & seenOnce) != 0;
        }
        return seenOnce != 0;
    }
}
