package hume.analysis.paths;

import hume.analysis.math.Constraint;
import hume.analysis.math.Linear;
import hume.analysis.types.Constructor;
import java.util.List;

/** The sizes that are tracked for values of one type, and how a constructor relates them to those of its fields. */
public interface Shape {
    List<Slot> slots();

    /** What relates the sizes of any one value to each other. */
    default List<Constraint> invariant(List<Linear> sizes) {
        return List.of();
    }

    /** The sizes of a value built from fields of these sizes. */
    List<Linear> build(Constructor constructor, List<List<Linear>> fields, Trail trail);

    /** Assumes that a value of these sizes was built by the constructor, and gives the sizes of its fields. */
    List<List<Linear>> match(Constructor constructor, List<Linear> sizes, Trail trail);
}
