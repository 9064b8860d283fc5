package hume.analysis.types;

import hume.analysis.names.Locals;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of checking one function, box or value: what is in scope, and what has gone wrong. */
final class Checking {

    private record Pending(
            Notes notes, Span span, Symbol symbol, boolean defines, List<Slot> parameters, Slot result) {}

    final Scope scope;
    final Locals<Typed.Variable> locals = new Locals<>();
    private final Postponed postponed = new Postponed();
    private final List<Pending> pending = new ArrayList<>();
    private List<Slot> variables = List.of();
    private List<String> variableNames = List.of();
    private Notes notes;
    private boolean failed;
    private boolean callsFaulty;
    private boolean mismatched;
    private int copy;
    private int madeUpVariables;

    Checking(Scope scope, Notes notes) {
        this.scope = scope;
        this.notes = notes;
        this.failed = notes.isMuted();
    }

    Notes notes() {
        return notes;
    }

    /** Goes on to another declaration of the same function. */
    void enter(Notes next) {
        notes = next;
        failed |= next.isMuted();
        locals.restore(0);
    }

    /** Sets the type variables of the function, so that messages and hovers call them by their names. */
    void nameVariables(List<Slot> slots, List<String> names) {
        variables = slots;
        variableNames = names;
    }

    /**
     * The type written in an expression, or null if it has an error. A type variable is that of the function's
     * signature, or else the one in {@code others}, where {@code missing} puts it if need be.
     */
    @Nullable
    Slot written(TypeExpr type, Map<String, Slot> others, Supplier<Slot> missing) {
        Notes found = copy == 0 ? notes : new Notes(notes.origin(), true);
        FunctionType resolved = new TypeResolver(scope, found, variableNames, null).resolveWithWidths(type);
        if (resolved == null) {
            fail();
            return null;
        }
        List<Slot> slots = new ArrayList<>(variables);
        for (String name :
                resolved.variables().subList(slots.size(), resolved.variables().size())) {
            slots.add(others.computeIfAbsent(name, unused -> missing.get()));
        }
        return Instance.of(resolved, slots).result();
    }

    /** Checks text once more. Its variables are new ones, and its names are not noted again. */
    <T> T asCopy(int number, Supplier<T> work) {
        int outer = copy;
        copy = number;
        try {
            return work.get();
        } finally {
            copy = outer;
        }
    }

    /** Puts off a decision until the types allow it, or until {@link #settle} forces it. */
    void postpone(Postponed.Decision decision) {
        Notes place = notes;
        postponed.add(forced -> {
            Notes current = notes;
            notes = place;
            try {
                return decision.attempt(forced);
            } finally {
                notes = current;
            }
        });
    }

    /** Runs a test on types once every decision is made. */
    void checkLast(Runnable test) {
        Notes place = notes;
        postponed.addLast(() -> {
            notes = place;
            test.run();
        });
    }

    /** Makes the decisions that need no default, and says whether there were any. */
    boolean advance() {
        return postponed.advance();
    }

    /** Makes the decisions that have been put off, now that nothing more can be learnt. */
    void settle() {
        try {
            postponed.settle();
        } catch (LimitExceeded limit) {
            limit.reportIn(notes, new Span(0, 1));
            fail();
        }
    }

    /** Rejects a value that is or holds a function. {@code consequence} goes on after "so". */
    void forbidFunctions(Slot type, Span span, String consequence) {
        checkLast(() -> {
            if (type.has(Slot::isFunction)) {
                String verb = type.root().isFunction() ? "is" : "holds";
                mismatch(
                        span,
                        "This " + verb + " a function, " + describe(type) + ", so " + consequence
                                + ". Is an argument missing?");
            }
        });
    }

    Generalisation newGeneralisation() {
        return new Generalisation(variables, variableNames);
    }

    void error(Problem.Code code, Span span, String message) {
        notes.report(code, span, message);
        fail();
    }

    /** Gives up on a result because of an error that has been reported, here or elsewhere. */
    void fail() {
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    void noteFaultyCallee() {
        callsFaulty = true;
    }

    boolean callsFaulty() {
        return callsFaulty;
    }

    boolean hasMismatched() {
        return mismatched;
    }

    /** After one clash of types the next may be its echo, so none is reported until types are certain again. */
    void setMismatched(boolean value) {
        mismatched = value;
    }

    /**
     * Demands that what stands at a span has the expected type.
     *
     * @param role starts the message, as in "The condition"
     * @param found how the message goes on to speak of the thing, as in "this is"
     */
    void expect(Slot actual, Slot expected, Span span, String role, String found) {
        Slot.Outcome outcome = Slot.unify(actual, expected);
        if (outcome == Slot.Outcome.UNIFIED) {
            return;
        }
        fail();
        if (!mismatched) {
            Generalisation naming = newGeneralisation();
            String wanted = describe(expected, naming);
            String message = role + " should be " + wanted + ", but " + found + " " + describe(actual, naming) + ".";
            if (outcome == Slot.Outcome.INFINITE) {
                message += " A type cannot contain itself.";
            } else if (actual.root().isRigid() || expected.root().isRigid()) {
                message += " A variable in the signature stands for any type that the caller likes.";
            }
            mismatch(span, message);
        }
    }

    /** Reports a clash, unless it may be the echo of an earlier one. */
    void mismatch(Span span, String message) {
        if (!mismatched) {
            notes.report(Problem.Code.TYPE, span, message);
        }
        mismatched = true;
        fail();
    }

    String describe(Slot type) {
        return describe(type, newGeneralisation());
    }

    private static String describe(Slot type, Generalisation naming) {
        return type.root().isOpenNumber() ? "a number" : "`" + naming.functionType(List.of(), type) + "`";
    }

    void unknownName(Name name, String message) {
        Optional<String> similar = Spelling.closest(name.text(), locals.names())
                .or(() -> scope.similar(Scope.Namespace.VALUE, name.text()));
        error(Problem.Code.UNKNOWN_NAME, name.span(), message + Spelling.hint(similar));
    }

    /** The type whose parameter, if any, is the payload; null if the name is unknown or its declaration has an error. */
    @Nullable
    FunctionType exception(Name name) {
        Meaning meaning = scope.find(Scope.Namespace.EXCEPTION, name.text());
        if (meaning == null) {
            String hint = Spelling.hint(scope.similar(Scope.Namespace.EXCEPTION, name.text()));
            error(Problem.Code.UNKNOWN_NAME, name.span(), "There is no exception `" + name.text() + "`." + hint);
            return null;
        }
        uses(Symbol.Kind.EXCEPTION, name);
        failed |= meaning.type() == null;
        return meaning.type();
    }

    Typed.Variable bind(Name name, Slot type) {
        String place = placeOf(name.span().start()) + (copy == 0 ? "" : " copy " + copy);
        Typed.Variable variable = new Typed.Variable(new Symbol(Symbol.Kind.VARIABLE, name.text(), place), type);
        locals.bind(name.text(), variable);
        if (copy == 0) {
            pending.add(new Pending(notes, name.span(), variable.symbol(), true, List.of(), type));
        }
        return variable;
    }

    /** A variable that the text does not have. */
    Typed.Variable makeUp(Slot type) {
        return new Typed.Variable(new Symbol(Symbol.Kind.VARIABLE, "", placeOf(- ++madeUpVariables)), type);
    }

    private String placeOf(int offset) {
        return notes.origin().owner() + "#" + notes.origin().ordinal() + "@" + offset;
    }

    void uses(Symbol.Kind kind, Name name) {
        if (copy == 0) {
            notes.uses(kind, name);
        }
    }

    /** Notes a use whose type is worth showing once inference is over. */
    void mention(Span span, Symbol symbol, List<Slot> parameters, Slot result) {
        if (copy == 0) {
            pending.add(new Pending(notes, span, symbol, false, parameters, result));
        }
    }

    /** Ends the checking by writing the variables and primitives into the notes, with their types. */
    void finishMentions() {
        settle();
        Generalisation naming = newGeneralisation();
        for (Pending each : pending) {
            each.notes()
                    .mention(new Notes.Mention(each.span(), each.symbol(), each.defines(), typeToShow(each, naming)));
        }
    }

    private @Nullable FunctionType typeToShow(Pending mention, Generalisation naming) {
        try {
            boolean hidden = (failed || callsFaulty) && mention.result().root().isOpen();
            return hidden ? null : naming.functionType(mention.parameters(), mention.result());
        } catch (LimitExceeded tooLargeToShow) {
            return null;
        }
    }
}
