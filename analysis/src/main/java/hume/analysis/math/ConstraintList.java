package hume.analysis.math;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that only this package can change, so a polyhedron hands out its own without a copy. Being a final class, it
 * is also read without a virtual call, which matters until the optimising compiler has run.
 */
final class ConstraintList extends AbstractList<Constraint> implements RandomAccess {
    private static final int SPARE_PLACES = 4;
    private static final int MOST_FOR_INSERTION_SORT = 24;
    private static final Constraint[] NONE = {};

    private Constraint[] items = NONE;
    private int size;

    static ConstraintList of(Constraint constraint) {
        ConstraintList list = new ConstraintList();
        list.append(constraint);
        return list;
    }

    ConstraintList copy() {
        ConstraintList copy = new ConstraintList();
        copy.appendAll(this);
        return copy;
    }

    @Override
    public Constraint get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    /** As {@link #get}, for an index that is known to be in range. */
    Constraint at(int index) {
        return items[index];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    boolean has(Constraint constraint) {
        for (int i = 0; i < size; i++) {
            if (items[i].positive == constraint.positive && items[i].equals(constraint)) {
                return true;
            }
        }
        return false;
    }

    private boolean isSameAs(ConstraintList other) {
        boolean same = size == other.size;
        for (int i = 0; same && i < size; i++) {
            same = items[i].equals(other.items[i]);
        }
        return same;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ConstraintList other ? isSameAs(other) : super.equals(object);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + items[i].hashCode();
        }
        return hash;
    }

    void append(Constraint constraint) {
        if (size == items.length) {
            grow(2 * size);
        }
        items[size++] = constraint;
    }

    void appendAll(ConstraintList other) {
        if (size + other.size > items.length) {
            grow(size + other.size);
        }
        System.arraycopy(other.items, 0, items, size, other.size);
        size += other.size;
    }

    private void grow(int places) {
        Constraint[] larger = new Constraint[places + SPARE_PLACES];
        if (size > 0) {
            System.arraycopy(items, 0, larger, 0, size);
        }
        items = larger;
    }

    void put(int index, Constraint constraint) {
        items[index] = constraint;
    }

    void truncate(int kept) {
        size = kept;
    }

    void dropAll(ConstraintList unwanted) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!unwanted.has(items[i])) {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }

    /** Moves the constraints that mention a variable to the end of another list. */
    void moveMentions(int variable, ConstraintList target) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (items[i].mentions(variable)) {
                target.append(items[i]);
            } else {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }

    /** Removes a variable from every constraint, by means of an equality that mentions it. */
    void eliminate(int variable, Constraint definition) {
        for (int i = 0; i < size; i++) {
            if (items[i].mentions(variable)) {
                items[i] = items[i].eliminate(variable, definition);
            }
        }
    }

    void putInOrder() {
        if (size > MOST_FOR_INSERTION_SORT) {
            Arrays.sort(items, 0, size);
            return;
        }
        for (int i = 1; i < size; i++) {
            Constraint next = items[i];
            int place = i;
            for (; place > 0 && items[place - 1].compareTo(next) > 0; place--) {
                items[place] = items[place - 1];
            }
            items[place] = next;
        }
    }

    /** Sorts, and keeps only the strongest of parallel inequalities. */
    void dropParallels() {
        putInOrder();
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept == 0 || items[kept - 1].isEquality() || !items[i].isParallelTo(items[kept - 1])) {
                items[kept++] = items[i];
            }
        }
        size = kept;
    }
}
