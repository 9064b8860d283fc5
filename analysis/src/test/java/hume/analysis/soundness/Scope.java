package hume.analysis.soundness;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an expression may use besides the program's earlier functions; the newest comes last. */
record Scope(List<Entry> entries) {
    static final Scope EMPTY = new Scope(List.of());

    /** A variable, or a recursive call whose other arguments are still to be chosen. */
    record Entry(Sort sort, boolean isVariable, Function<Scope, String> text) {}

    Scope with(String variable, Sort sort) {
        return with(new Entry(sort, true, scope -> variable));
    }

    Scope with(Entry entry) {
        return with(new Scope(List.of(entry)));
    }

    Scope with(Scope inner) {
        return new Scope(Stream.concat(entries.stream(), inner.entries.stream()).toList());
    }

    Scope variables() {
        return new Scope(entries.stream().filter(Entry::isVariable).toList());
    }

    List<Entry> of(Sort sort) {
        return entries.stream().filter(entry -> entry.sort().equals(sort)).toList();
    }

    /** A type variable is among them only if there is a value of it to be had. */
    List<Sort> simpleSorts() {
        return of(Sort.A).stream().anyMatch(Entry::isVariable) ? List.of(Sort.INT, Sort.A, Sort.A) : List.of(Sort.INT);
    }
}
