package hume.analysis.core;

import hume.analysis.types.Constructor;
import hume.analysis.types.Type;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the core language: first-order, typed, with patterns compiled to one test at a time and the heap
 * words of each allocation written in. Evaluating any term leaves one word, its value, on the stack.
 */
public sealed interface Term {
    Type type();

    /** A parameter, a {@code let} or a matched field. Parameters are 0, 1, and so on; the rest follow. */
    record Local(int id, Type type) implements Term {}

    record IntLiteral(long value) implements Term {
        @Override
        public Type type() {
            return Type.Scalar.INT;
        }
    }

    record CharLiteral(int codePoint) implements Term {
        @Override
        public Type type() {
            return Type.Scalar.CHAR;
        }
    }

    record FloatLiteral(double value, int words) implements Term {
        @Override
        public Type type() {
            return Type.Scalar.FLOAT;
        }
    }

    record StringLiteral(String value, int words) implements Term {
        @Override
        public Type type() {
            return Type.Scalar.STRING;
        }
    }

    /** The output {@code *}: nothing is written. */
    record NoValue(Type type) implements Term {}

    /** Evaluates the fields, last to first, then allocates {@code words}. */
    record Construct(Constructor constructor, List<Term> fields, Type.Data type, int words) implements Term {}

    /** Evaluates the operands, last to first, then allocates {@code words} for the result, and a string's length. */
    record Primitive(Operation operation, List<Term> operands, Type type, int words, Site site) implements Term {}

    /**
     * A call with all its arguments, which are evaluated last to first.
     *
     * @param typeArguments what stands for each of the callee's type variables
     * @param tail whether the callee's frame replaces the caller's; only ever so in tail position
     */
    record Call(String callee, List<Type> typeArguments, List<Term> arguments, Type type, boolean tail, Site site)
            implements Term {}

    /** The value stays on the stack under the body. */
    record Let(Local variable, Term value, Term body, Type type) implements Term {}

    /** Evaluates the scrutinee, pops it and pushes its fields. Every constructor of its type has exactly one branch. */
    record Match(Term scrutinee, List<Branch> branches, Type type, Site site) implements Term {}

    /**
     * One outcome of a match.
     *
     * @param constructors several only if none of them has fields
     * @param fields all the fields, named in the source or not
     * @param freedWords the size of the matched cell if {@code case!} or {@code if!} frees it, else 0
     */
    record Branch(List<Constructor> constructors, List<Local> fields, int freedWords, Term body) {}

    /** Evaluates the scrutinee, pops it and compares it with literals, which are not allocated. */
    record Switch(Term scrutinee, List<Alternative> alternatives, Term otherwise, Type type) implements Term {}

    record Alternative(Term literal, Term body) {}

    /** One field of a value whose type has one constructor. It takes one word of stack, as a variable does. */
    record Field(Term of, int index, Type type) implements Term {}

    /** Evaluates the payload, if the exception has one, and abandons the rule. */
    record Raise(String exception, @Nullable Term payload, Type type, Site site) implements Term {}

    /**
     * Raises the exception if the body takes more than so many words. It costs nothing itself.
     *
     * @param exception null for the built-in one of whichever limit is passed
     */
    record Within(
            Term body,
            OptionalLong heap,
            OptionalLong stack,
            @Nullable String exception,
            Site site) implements Term {
        @Override
        public Type type() {
            return body.type();
        }
    }

    /** The body of a function that is written in another language, with the words that it is said to need at most. */
    record Foreign(String name, OptionalLong stack, OptionalLong heap, Type type, Site site) implements Term {}

    /**
     * A function as a value, with fewer arguments than it takes, which are evaluated last to first. Specialisation
     * removes it.
     */
    record Closure(String function, List<Type> typeArguments, List<Term> arguments, Type type, Site site)
            implements Term {}

    /** Gives a function value one or more further arguments. Specialisation removes it. */
    record Apply(Term function, List<Term> arguments, Type type, Site site) implements Term {}

    /** No equation or alternative matches. */
    record Fail(Type type, Site site) implements Term {}
}
