package hume.analysis.soundness;

import hume.analysis.machine.Value;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.List;
import java.util.stream.Stream;

/** Makes arguments for a function. No cell is used twice. */
final class Inputs {
    /** What a type variable stands for: something with cells at more than one level. */
    private static final Type ANYTHING = new Type.Data(DataType.LIST, List.of(new Type.Data(DataType.BOOL, List.of())));

    private final Dice dice;

    Inputs(long seed) {
        dice = new Dice(seed);
    }

    /** @param scale roughly the largest length and integer */
    List<Value> of(List<Type> types, int scale) {
        return types.stream().map(type -> of(type, scale)).toList();
    }

    private Value of(Type type, int scale) {
        if (type instanceof Type.Data data) {
            return data.definition().kind() == DataType.Kind.LIST
                    ? list(data.arguments().get(0), scale)
                    : data(data, scale);
        } else if (type instanceof Type.Scalar scalar) {
            return switch (scalar) {
                case CHAR -> new Value.Char(dice.between('a', 'z'));
                case INT -> new Value.Int(dice.percent(20) ? -dice.between(1, scale + 1) : dice.between(0, scale + 2));
                case FLOAT -> new Value.Real(dice.between(-2, 9) / 4.0);
                case STRING -> new Value.Text(dice.pick("", "ok", "ready", "x".repeat(scale)));
            };
        }
        return of(ANYTHING, 1);
    }

    private Value list(Type element, int scale) {
        int inner = element instanceof Type.Data ? scale / 2 : scale;
        return Value.Data.list(Stream.generate(() -> of(element, inner))
                .limit(dice.between(0, scale))
                .toList());
    }

    private Value data(Type.Data type, int scale) {
        List<Constructor> constructors = type.definition().constructors();
        Constructor constructor = dice.pick(constructors);
        if (constructors.stream().anyMatch(each -> type.fieldsOf(each).contains(type))) {
            boolean deeper = scale > 0 && dice.percent(85);
            constructor = dice.pick(constructors.stream()
                    .filter(each -> type.fieldsOf(each).contains(type) == deeper)
                    .toList());
        }
        List<Type> fields = type.fieldsOf(constructor);
        long branches = fields.stream().filter(type::equals).count();
        int inner = branches == 0 ? scale : branches == 1 ? scale - 1 : scale / 2;
        return new Value.Data(constructor, of(fields, inner).toArray(Value[]::new));
    }
}
