package hume.analysis.math;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cone of all sums of any multiples of some lines and non-negative multiples of some rays, found by the double
 * description method (Motzkin, Raiffa, Thompson and Thrall; see Fukuda and Prodon, "Double Description Method
 * Revisited"): start from the whole space, and cut it by one constraint at a time.
 *
 * <p>The method is its own inverse. Given a cone's lines as equalities and its rays as inequalities, it returns that
 * cone's equalities as lines and its inequalities as rays.
 */
final class Cone {
    /** The number of rays can grow exponentially with the dimension, so the method gives up beyond this many. */
    static final int MOST_RAYS = 400;

    private static final class Ray {
        final Row direction;

        /** One bit for each inequality so far on whose boundary the ray lies. */
        final long[] boundaries;

        /** Its product with the constraint that is being added. */
        Rational height = Rational.ZERO;

        Ray(Row direction, long[] boundaries) {
            this.direction = direction;
            this.boundaries = boundaries;
        }

        void liesOn(int inequality) {
            boundaries[inequality / Long.SIZE] |= 1L << (inequality % Long.SIZE);
        }
    }

    private final int dimension;
    private final int words;
    private final ArrayList<Row> lines = new ArrayList<>();
    private ArrayList<Ray> rays = new ArrayList<>();

    /** The dimension of the space that the rays lie in, once the lines are factored out. */
    private int raySpace;

    private Cone(int dimension, int inequalities) {
        this.dimension = dimension;
        words = inequalities / Long.SIZE + 1;
        for (int i = 0; i < dimension; i++) {
            Row axis = new Row(dimension);
            axis.set(i, Rational.ONE);
            lines.add(axis);
        }
    }

    /** The vectors whose product with each equality is zero and with no inequality negative; null if too many rays. */
    static @Nullable Cone of(int dimension, List<Row> equalities, List<Row> inequalities) {
        Cone cone = new Cone(dimension, inequalities.size());
        for (Row equality : equalities) {
            cone.takeLineAcross(equality);
        }
        for (int i = 0; i < inequalities.size(); i++) {
            if (!cone.cut(inequalities.get(i), i)) {
                return null;
            }
        }
        return cone;
    }

    List<Row> lines() {
        return lines;
    }

    List<Row> rays() {
        List<Row> directions = new ArrayList<>(rays.size());
        for (Ray ray : rays) {
            directions.add(ray.direction);
        }
        return directions;
    }

    private boolean cut(Row inequality, int index) {
        Row line = takeLineAcross(inequality);
        if (line == null) {
            return cutRays(inequality, index);
        }
        for (Ray ray : rays) {
            ray.liesOn(index);
        }
        Ray half = new Ray(line, new long[words]);
        for (int earlier = 0; earlier < index; earlier++) {
            half.liesOn(earlier);
        }
        rays.add(half);
        raySpace++;
        return true;
    }

    /**
     * If a line crosses the constraint's boundary, removes it, slides everything else along it onto the boundary, and
     * returns it, pointing to the positive side.
     */
    private @Nullable Row takeLineAcross(Row constraint) {
        Allowance.charge((long) dimension * (lines.size() + rays.size()));
        for (int i = 0; i < lines.size(); i++) {
            Rational height = constraint.dot(lines.get(i));
            if (height.isZero()) {
                continue;
            }
            Row line = lines.remove(i);
            if (height.signum() < 0) {
                line.negate();
            }
            for (int later = i; later < lines.size(); later++) {
                slide(lines.get(later), constraint.dot(lines.get(later)), line, height.abs());
            }
            for (int ray = 0; ray < rays.size(); ray++) {
                Row direction = rays.get(ray).direction;
                slide(direction, constraint.dot(direction), line, height.abs());
            }
            return line;
        }
        return null;
    }

    /** Brings a vector's height to zero by adding a multiple of another, whose height is positive. */
    private static void slide(Row vector, Rational height, Row along, Rational alongHeight) {
        if (!height.isZero()) {
            Allowance.charge(vector.combine(alongHeight, height.negate(), along, 0));
            vector.normalise();
        }
    }

    /** Drops the rays below the boundary, and adds one wherever an edge of the cone crosses it. */
    private boolean cutRays(Row inequality, int index) {
        List<Ray> above = new ArrayList<>();
        List<Ray> below = new ArrayList<>();
        ArrayList<Ray> next = new ArrayList<>();
        for (Ray ray : rays) {
            ray.height = inequality.dot(ray.direction);
            int side = ray.height.signum();
            (side < 0 ? below : next).add(ray);
            if (side > 0) {
                above.add(ray);
            } else if (side == 0) {
                ray.liesOn(index);
            }
        }
        long[] shared = new long[words];
        for (Ray low : below) {
            Allowance.charge((long) above.size() * words);
            for (Ray high : above) {
                if (formEdge(low, high, shared)) {
                    Ray crossing = new Ray(low.direction.copy(), shared.clone());
                    slide(crossing.direction, low.height, high.direction, high.height);
                    crossing.liesOn(index);
                    next.add(crossing);
                }
            }
            if (next.size() > MOST_RAYS) {
                return false;
            }
        }
        rays = next;
        return true;
    }

    /** Two rays form an edge when no third lies on all the boundaries that they share, which are left in the array. */
    private boolean formEdge(Ray first, Ray second, long[] shared) {
        int count = 0;
        for (int i = 0; i < words; i++) {
            shared[i] = first.boundaries[i] & second.boundaries[i];
            count += Long.bitCount(shared[i]);
        }
        if (count < raySpace - 2) {
            return false;
        }
        Allowance.charge(rays.size());
        for (int i = 0; i < rays.size(); i++) {
            Ray third = rays.get(i);
            if (third != first && third != second && liesOnAll(third, shared)) {
                return false;
            }
        }
        return true;
    }

    private static boolean liesOnAll(Ray ray, long[] boundaries) {
        for (int i = 0; i < boundaries.length; i++) {
            if ((boundaries[i] & ~ray.boundaries[i]) != 0) {
                return false;
            }
        }
        return true;
    }
}
