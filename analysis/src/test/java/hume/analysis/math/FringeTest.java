package hume.analysis.math;

import static hume.analysis.math.Samples.atLeast;
import static hume.analysis.math.Samples.atMost;
import static hume.analysis.math.Samples.equal;
import static hume.analysis.math.Samples.x;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class FringeTest {
    private static final int LINKS = 20;

    /** Each variable is its predecessor or at most one more. */
    private static ConstraintList chain() {
        ConstraintList chain = new ConstraintList();
        for (int i = 0; i < LINKS; i++) {
            chain.append(atLeast(x(i + 1).minus(x(i)), 0));
            chain.append(atMost(x(i + 1).minus(x(i)), 1));
        }
        return chain;
    }

    private static int sizeOfFringe(ConstraintList inequalities) {
        ConstraintList fringe = new ConstraintList();
        Fringe.move(inequalities, fringe);
        return fringe.size();
    }

    @Test
    void aChainIsAllFringeAndARingHasNone() {
        assertEquals(2 * LINKS, sizeOfFringe(chain()));
        ConstraintList ring = chain();
        ring.append(atMost(x(LINKS).minus(x(0)), 5));
        assertEquals(0, sizeOfFringe(ring));
    }

    @Test
    void closingAChainCanBeRedundantTightOrImpossible() {
        Polyhedron chain = Polyhedron.of(chain());
        Linear growth = x(LINKS).minus(x(0));
        assertEquals(chain, chain.and(atMost(growth, LINKS)));
        assertEquals(LINKS, chain.and(atLeast(growth, LINKS)).equalities().size());
        assertTrue(chain.and(atLeast(growth, LINKS + 1)).isEmpty());
    }

    @Test
    void aPairWithNoRoomIsNotFringe() {
        assertEquals(
                List.of(equal(x(0), 1)),
                Polyhedron.of(List.of(atLeast(x(0), 1), atMost(x(0), 1))).constraints());
        assertTrue(Polyhedron.of(List.of(atLeast(x(0), 2), atMost(x(0), 1))).isEmpty());
    }
}
