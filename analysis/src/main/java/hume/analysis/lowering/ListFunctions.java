package hume.analysis.lowering;

import hume.analysis.core.Exceptions;
import hume.analysis.core.Function;
import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Words;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in operations on lists, as the recursive functions that one would write for them. */
final class ListFunctions {

    private static final Type ELEMENT = new Type.Variable(0);
    private static final Type INT = Type.Scalar.INT;
    private static final Type.Data LIST = DataType.LIST.generalType();
    private static final Constructor NIL = DataType.LIST.constructors().get(0);
    private static final Constructor CONS = DataType.LIST.constructors().get(1);
    private static final Term ONE = new Term.IntLiteral(1);

    private static final Map<String, Function> ALL = Map.of(
            "++",
            append(),
            "length",
            length(),
            "@",
            element(),
            "hd",
            define("hd", List.of(LIST), outOfBounds(ELEMENT), head(1)),
            "tl",
            define("tl", List.of(LIST), outOfBounds(LIST), tail(1)));

    private ListFunctions() {}

    /** Null unless lists have a function for that primitive. Its one type variable is the type of the elements. */
    static @Nullable Function of(String primitive) {
        return ALL.get(primitive);
    }

    private static Function append() {
        Term second = new Term.Local(1, LIST);
        Term cell = new Term.Construct(
                CONS, List.of(head(2), again("++", LIST, tail(2), second)), LIST, Words.of(CONS, false));
        return define("++", List.of(LIST, LIST), second, cell);
    }

    private static Function length() {
        Term longer =
                new Term.Primitive(Operation.ADD, List.of(ONE, again("length", INT, tail(1))), INT, 0, Site.BUILT_IN);
        return define("length", List.of(LIST), new Term.IntLiteral(0), longer);
    }

    private static Function element() {
        Term index = new Term.Local(1, INT);
        Term previous = new Term.Primitive(Operation.SUBTRACT, List.of(index, ONE), INT, 0, Site.BUILT_IN);
        Term found = new Term.Switch(
                index, List.of(new Term.Alternative(ONE, head(2))), again("@", ELEMENT, tail(2), previous), ELEMENT);
        return define("@", List.of(LIST, INT), outOfBounds(ELEMENT), found);
    }

    /** A function by cases on its first parameter. */
    private static Function define(String primitive, List<Type> parameters, Term whenEmpty, Term otherwise) {
        int count = parameters.size();
        List<Term.Branch> branches = List.of(
                new Term.Branch(List.of(NIL), List.of(), 0, whenEmpty),
                new Term.Branch(List.of(CONS), List.of(head(count), tail(count)), 0, otherwise));
        Term body = new Term.Match(new Term.Local(0, LIST), branches, otherwise.type(), Site.BUILT_IN);
        return new Function(
                name(primitive), 1, parameters, Collections.nCopies(count, ""), body.type(), body, Site.BUILT_IN);
    }

    /** The fields are numbered on from the parameters. */
    private static Term.Local head(int parameters) {
        return new Term.Local(parameters, ELEMENT);
    }

    private static Term.Local tail(int parameters) {
        return new Term.Local(parameters + 1, LIST);
    }

    private static Term again(String primitive, Type result, Term... arguments) {
        return new Term.Call(name(primitive), List.of(ELEMENT), List.of(arguments), result, false, Site.BUILT_IN);
    }

    private static Term outOfBounds(Type type) {
        return new Term.Raise(Exceptions.OUT_OF_BOUNDS, null, type, Site.BUILT_IN);
    }

    private static String name(String primitive) {
        return Function.BUILT_IN + primitive;
    }
}
