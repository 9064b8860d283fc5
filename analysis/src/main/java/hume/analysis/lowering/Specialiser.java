package hume.analysis.lowering;

import hume.analysis.containment.Containment;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.core.Terms;
import hume.analysis.types.Type;
import hume.analysis.types.TypePrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a program first-order. Each call of a higher-order function goes to a copy made for the functions passed there,
 * in which applying one of them is an ordinary call.
 */
public final class Specialiser {
    /** A recursion that wraps its function argument at each step would need a new copy at each step. */
    private static final int LARGEST_TYPES = 400;

    private static final int MOST_COPIES = 5_000;

    /** What is kept from one version of a file to the next. */
    public static final class Memory {
        private final ClosureTypes closures = new ClosureTypes();
        private Set<Function> firstOrder = Set.of();
        private Set<String> copied = Set.of();
    }

    /** Says why a function cannot be made first-order, in a clause about it. */
    static final class Obstacle extends RuntimeException {
        private static final long serialVersionUID = 1;

        Obstacle(String clause) {
            super(clause, null, false, false);
        }
    }

    private record Copy(String function, List<Type> typeArguments, List<Type> parameters) {}

    private final Map<String, Function> source;
    private final Memory memory;
    private final Set<Function> firstOrder = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Copy, String> copies = new HashMap<>();
    private final Map<String, Copy> named = new HashMap<>();
    private final Map<String, Function> functions = new HashMap<>();
    private final Map<String, String> obstacles = new HashMap<>();
    private final Map<Site, String> calls = new LinkedHashMap<>();

    private Specialiser(Map<String, Function> source, Memory memory) {
        this.source = source;
        this.memory = memory;
    }

    /** Does every function that can stand alone; the others are done as they are called. */
    public static FirstOrder run(Map<String, Function> source, Network network, boolean unboxed, Memory memory) {
        Specialiser specialiser = new Specialiser(source, memory);
        List<String> remaining = new ArrayList<>();
        source.forEach((name, function) -> {
            if (memory.firstOrder.contains(function)) {
                specialiser.functions.put(name, specialiser.specialise(function));
            } else {
                remaining.add(name);
            }
        });
        remaining.stream().sorted().forEach(specialiser::add);
        Network specialised = network.mapFunctions(specialiser::specialise);
        // An unchanged network stays the same object, which makes later comparisons trivial.
        specialised = specialised.equals(network) ? network : specialised;
        memory.firstOrder = specialiser.firstOrder;
        memory.copied = specialiser.copies.keySet().stream().map(Copy::function).collect(Collectors.toSet());
        return new FirstOrder(specialiser.functions, specialiser.obstacles, specialiser.calls, specialised, unboxed);
    }

    /** The last result with some functions exchanged. Nothing unless each kept its type and has no part in any copy. */
    public static Optional<FirstOrder> update(
            FirstOrder last, Map<String, Function> source, Set<String> changed, Memory memory) {
        Map<String, Function> functions = new HashMap<>(last.functions());
        for (String name : changed) {
            Function after = source.get(name);
            Function before = after == null ? null : functions.put(name, after);
            if (after == null
                    || before == null
                    || !memory.firstOrder.remove(before)
                    || memory.copied.contains(name)
                    || !isFirstOrder(after)
                    || !after.parameters().equals(before.parameters())
                    || !after.result().equals(before.result())) {
                return Optional.empty();
            }
            memory.firstOrder.add(after);
        }
        return Optional.of(
                new FirstOrder(functions, last.obstacles(), last.calls(), last.network(), last.unboxesEnumerations()));
    }

    private static boolean isFirstOrder(Function function) {
        return !isHigherOrder(function) && !usesFunctions(function.body());
    }

    private void add(String name) {
        Function function = Objects.requireNonNull(source.get(name));
        if (isHigherOrder(function)) {
            obstacles.put(
                    name,
                    "that depends on the function that " + Function.described(name)
                            + " is given or returns; each call has its own bounds");
        } else {
            functions.put(name, specialise(function));
        }
    }

    /** A function whose own type has no function in it. If its body cannot be done, it calls a missing function. */
    private Function specialise(Function function) {
        return Containment.attempt(
                () -> Function.described(function.name()),
                () -> rewrite(function),
                clause -> missing(function, clause));
    }

    private Function rewrite(Function function) {
        if (memory.firstOrder.contains(function) || isFirstOrder(function)) {
            firstOrder.add(function);
            return function;
        }
        try {
            return new SpecialisedBody(this, function, List.of(), function.parameters(), true)
                    .function(function.name(), function.typeVariableCount());
        } catch (Obstacle obstacle) {
            return missing(function, explain(function.name(), obstacle));
        }
    }

    private Function missing(Function function, String reason) {
        String name = function.name() + " unspecialised";
        obstacles.put(name, reason);
        return function.forwardingTo(name);
    }

    private static String explain(String function, Obstacle obstacle) {
        return Function.described(function) + " cannot be specialised: it " + obstacle.getMessage();
    }

    private static boolean isHigherOrder(Function function) {
        return ClosureTypes.hasArrow(function.result())
                || function.parameters().stream().anyMatch(ClosureTypes::hasArrow);
    }

    private static boolean usesFunctions(Term term) {
        return ClosureTypes.hasArrow(term.type())
                || Terms.children(term).stream().anyMatch(Specialiser::usesFunctions);
    }

    ClosureTypes closures() {
        return memory.closures;
    }

    /** Null if the function has an error. */
    @Nullable
    Function sourceOf(String name) {
        return source.get(name);
    }

    /** The call, sent to a copy of its callee if it passes or returns functions. The arguments are done already. */
    Term call(Term.Call call, boolean inSource) {
        Function callee = source.get(call.callee());
        if (callee == null) {
            return call;
        }
        Type result = callee.result().substitute(call.typeArguments());
        if (!ClosureTypes.hasArrow(result)
                && callee.parameters().stream()
                        .noneMatch(type -> ClosureTypes.hasArrow(type.substitute(call.typeArguments())))) {
            return call;
        }
        Copy copy = new Copy(
                call.callee(),
                call.typeArguments(),
                call.arguments().stream().map(Term::type).toList());
        List<Type> parts = Stream.concat(copy.typeArguments.stream(), copy.parameters.stream())
                .flatMap(ClosureTypes::parts)
                .limit(LARGEST_TYPES)
                .toList();
        if (parts.size() == LARGEST_TYPES || copies.size() == MOST_COPIES) {
            throw new Obstacle("builds ever larger functions out of functions");
        }
        // The copy is written in the caller's type variables.
        int variables = parts.stream()
                .mapToInt(part -> part instanceof Type.Variable variable ? variable.index() + 1 : 0)
                .max()
                .orElse(0);
        String name = copies.containsKey(copy) ? copies.get(copy) : makeCopy(copy, callee, variables);
        Function made = functions.get(name);
        if (made == null && ClosureTypes.hasArrow(result)) {
            throw new Obstacle("calls `" + Function.shown(call.callee())
                    + "`, and which function that returns is not known before the run");
        }
        if (inSource) {
            calls.put(call.site(), name);
        }

        return new Term.Call(
                name,
                Type.variables(variables),
                call.arguments(),
                made == null ? result : made.result(),
                call.tail(),
                call.site());
    }

    private String makeCopy(Copy copy, Function callee, int variables) {
        String name = copy.function
                + Function.SPECIALISED
                + copy.parameters.stream()
                        .flatMap(ClosureTypes::parts)
                        .map(TypePrinter::print)
                        .toList()
                + copy.typeArguments.stream().map(TypePrinter::print).toList();
        while (named.putIfAbsent(name, copy) != null) {
            name += "'";
        }
        copies.put(copy, name);
        try {
            functions.put(
                    name,
                    new SpecialisedBody(this, callee, copy.typeArguments, copy.parameters, false)
                            .function(name, variables));
        } catch (Obstacle obstacle) {
            obstacles.put(name, explain(copy.function, obstacle));
        }
        return name;
    }
}
