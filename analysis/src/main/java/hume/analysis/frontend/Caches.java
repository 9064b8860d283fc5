package hume.analysis.frontend;

import hume.analysis.core.Function;
import hume.analysis.lowering.Lowered;
import hume.analysis.lowering.RuleLowering;
import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.types.FunctionGroup;
import hume.analysis.types.Scope;
import hume.analysis.types.Signature;
import hume.analysis.types.Type;
import hume.analysis.types.TypeGroup;
import hume.analysis.types.TypedBox;
import hume.analysis.types.TypedValue;
import hume.parser.tree.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that one check leaves for the next. */
final class Caches {
    /** Equations, and whether their types are to be inferred or are given. */
    record GroupKey(List<List<Source>> members, boolean inferred) {}

    /** One declaration may hold several values, and a loop may give one of them many meanings. */
    record InitialKey(
            Source source,
            Span span,
            Map<String, String> variables,
            @Nullable Type type,
            String port) {}

    /** A checked unit is compared by identity: it is large, and is the same object for as long as it is valid. */
    record LoweringKey(Object checked, boolean unboxed) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof LoweringKey that && checked == that.checked && unboxed == that.unboxed;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(checked);
        }
    }

    final Memo<Source, List<String>> freeNames = new Memo<>();
    final Memo<List<Source>, TypeGroup> typeGroups = new Memo<>();
    final Memo<Source, Signature> signatures = new Memo<>();
    final Memo<GroupKey, FunctionGroup> functionGroups = new Memo<>();
    final Memo<Source, TypedBox> boxes = new Memo<>();
    final Memo<InitialKey, TypedValue> initials = new Memo<>();
    final Memo<LoweringKey, Lowered<Function>> loweredFunctions = new Memo<>();
    final Memo<LoweringKey, Lowered<RuleLowering.Behaviour>> loweredRules = new Memo<>();
    final Map<Scope.Namespace, Spelling> spellings = new EnumMap<>(Scope.Namespace.class);

    private final Recent<String, Object> results = new Recent<>();

    /** The last check's result of that name if it equals this one, so that later stages can compare by identity. */
    <T> T reuse(String name, Class<T> kind, T result) {
        Object last = results.get(name);
        if (last != null && result.equals(last)) {
            return kind.cast(last);
        }
        results.put(name, result);
        return result;
    }

    void turn() {
        List.of(freeNames, typeGroups, signatures, functionGroups, boxes, initials, loweredFunctions, loweredRules)
                .forEach(Memo::turn);
        results.turn();
    }

    /** No turn follows an edit inside equations, so what it outdates is dropped here. */
    void forget(CheckedGroup outdated, CheckedGroup current, boolean unboxed) {
        List<Source> kept =
                current.key().members().stream().flatMap(List::stream).toList();
        outdated.key().members().stream()
                .flatMap(List::stream)
                .filter(source -> !kept.contains(source))
                .forEach(freeNames::forget);
        functionGroups.forget(outdated.key());
        outdated.typed().forEach(typed -> loweredFunctions.forget(new LoweringKey(typed, unboxed)));
    }
}
