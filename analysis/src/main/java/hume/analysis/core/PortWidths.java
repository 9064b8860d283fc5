package hume.analysis.core;

import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Type;
import hume.analysis.types.Widths;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns the widths declared in a port's type into ranges. Leaving one out is sound, so a huge type is cut short. */
public final class PortWidths {
    private static final int MOST_PARTS = 2_000;

    private final List<Box.Width> found = new ArrayList<>();
    private final Set<Type> enclosing = new HashSet<>();
    private int parts;

    private PortWidths() {}

    public static List<Box.Width> of(Type type, Widths declared) {
        PortWidths walk = new PortWidths();
        walk.visit(type, declared, Position.WHOLE);
        return List.copyOf(walk.found);
    }

    /** What a value's own width allows. A string may be shorter than declared, and no integer has more than 64 bits. */
    public static Optional<Box.Width> own(Widths declared, Position position) {
        Widths.Width width = declared.own();
        if (width == null || width.kind().equals("float")) {
            return Optional.empty();
        }
        BigInteger count = BigInteger.ONE.shiftLeft((int) Math.min(Math.max(width.size(), 1), Long.SIZE));
        BigInteger low = width.kind().equals("int") ? count.shiftRight(1).negate() : BigInteger.ZERO;
        BigInteger high = width.kind().equals("string")
                ? BigInteger.valueOf(width.size())
                : low.add(count).subtract(BigInteger.ONE);
        return Optional.of(new Box.Width(position, low, high, width.toString()));
    }

    private void visit(Type type, Widths declared, Position position) {
        own(declared, position).ifPresent(found::add);
        if (++parts > MOST_PARTS
                || !(type instanceof Type.Data data)
                || data.definition().kind() == DataType.Kind.LIST
                || !enclosing.add(type)) {
            return;
        }
        for (Constructor constructor : data.definition().constructors()) {
            List<Type> fields = data.fieldsOf(constructor);
            List<Widths> widths = declared.fieldsOf(constructor);
            for (int index = 0; index < fields.size(); index++) {

                visit(fields.get(index), widths.get(index), position.then(Position.into(constructor, index)));
            }
        }
        enclosing.remove(type);
    }
}
