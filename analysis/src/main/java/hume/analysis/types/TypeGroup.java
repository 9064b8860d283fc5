package hume.analysis.types;

import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Data types and synonyms that mention each other. An error in one leaves them all without a meaning. */
public record TypeGroup(Map<String, Meaning> types, Map<String, Meaning> constructors, List<Notes> notes) {
    /** Checks whole declarations with different names. The maps of the result are empty if there is an error. */
    public static TypeGroup check(List<Source> members, Scope outer) {
        return new Builder(outer).build(members);
    }

    /** Also the scope in which the members are read: their own names first, then the program's. */
    private static final class Builder implements Scope {
        private final Scope outer;
        private final Map<String, Meaning> types = new HashMap<>();
        private final Map<String, Meaning> constructors = new HashMap<>();
        private final Map<String, Source> unexpanded = new HashMap<>();
        private final Map<String, Source> expanding = new HashMap<>();
        private final Set<DataType> measured = new HashSet<>();
        private final Map<Source, Notes> notes = new LinkedHashMap<>();
        private boolean failed;

        Builder(Scope outer) {
            this.outer = outer;
        }

        TypeGroup build(List<Source> members) {
            Map<Source, DataType> definitions = new LinkedHashMap<>();
            for (Source member : members) {
                notesOf(member).defines(Symbol.Kind.TYPE, member.name());
                if (member.tree() instanceof Declaration.Data data) {
                    definitions.put(member, declare(data));
                } else {
                    unexpanded.put(member.name().text(), member);
                }
            }
            members.forEach(member -> find(Namespace.TYPE, member.name().text()));
            definitions.forEach((member, type) -> define(type, (Declaration.Data) member.tree(), notesOf(member)));
            List<Notes> all = List.copyOf(notes.values());
            if (failed || all.stream().anyMatch(each -> !each.problems().isEmpty())) {
                return new TypeGroup(Map.of(), Map.of(), all);
            }
            return new TypeGroup(types, constructors, all);
        }

        private Notes notesOf(Source member) {
            return notes.computeIfAbsent(member, Notes::new);
        }

        private DataType declare(Declaration.Data data) {
            DataType type = new DataType(
                    data.name().text(),
                    DataType.Kind.DECLARED,
                    data.parameters().size());
            types.put(type.name(), Meaning.ofType(texts(data.parameters()), type.generalType()));
            if (data.sizeVariable().isPresent()) {
                measured.add(type);
            }
            return type;
        }

        private void define(DataType type, Declaration.Data data, Notes found) {
            TypeResolver resolver = resolver(data.name(), data.parameters(), found);
            List<Constructor> all = new ArrayList<>();
            Set<String> taken = new HashSet<>();
            for (Declaration.Constructor written : data.constructors()) {
                found.defines(Symbol.Kind.CONSTRUCTOR, written.name());
                List<Type> fields = resolver.resolveAll(written.fields());
                // A position names its constructor, so two of one name would share their sizes.
                if (!taken.add(written.name().text()) || fields == null) {
                    failed = true;
                    continue;
                }
                List<Boolean> sized = fields.stream().map(this::hasSize).toList();
                List<List<MeasureFact>> measure = Measures.convert(data, written, sized, found);
                Constructor constructor = new Constructor(
                        type,
                        all.size(),
                        written.name().text(),
                        fields,
                        measure,
                        resolver.widthsOfAll(written.fields()));
                all.add(constructor);
                constructors.put(constructor.name(), Meaning.ofConstructor(resolver.variables(), constructor));
            }
            type.define(all);
        }

        private boolean hasSize(Type type) {
            return type.hasSize() || (type instanceof Type.Data data && measured.contains(data.definition()));
        }

        private TypeResolver resolver(Name type, List<Name> parameters, Notes found) {
            Set<String> seen = new HashSet<>();
            for (Name parameter : parameters) {
                if (!seen.add(parameter.text())) {
                    found.report(
                            Problem.Code.DUPLICATE_NAME,
                            parameter.span(),
                            "`" + type.text() + "` already has a parameter `" + parameter.text() + "`.");
                }
            }
            return new TypeResolver(
                    this, found, texts(parameters), "To make it a parameter, write it after `" + type.text() + "`.");
        }

        @Override
        public @Nullable Meaning find(Namespace namespace, String name) {
            if (namespace != Namespace.TYPE) {
                return outer.find(namespace, name);
            }
            Source circular = expanding.remove(name);
            if (circular != null) {
                notesOf(circular)
                        .report(
                                Problem.Code.TYPE,
                                circular.name().span(),
                                "The synonym `" + name
                                        + "` is defined in terms of itself. Only a `data` type can be recursive.");
            }
            Source synonym = unexpanded.remove(name);
            if (synonym != null) {
                expand(name, synonym);
            }
            return types.containsKey(name) ? types.get(name) : outer.find(namespace, name);
        }

        private void expand(String name, Source source) {
            Declaration.TypeSynonym synonym = (Declaration.TypeSynonym) source.tree();
            types.put(name, Meaning.faulty(Symbol.Kind.TYPE));
            expanding.put(name, source);
            FunctionType expansion = resolver(synonym.name(), synonym.parameters(), notesOf(source))
                    .resolveWithWidths(synonym.type());
            expanding.remove(name);
            if (expansion == null) {
                failed = true;
            } else {
                types.put(name, Meaning.ofType(expansion));
            }
        }

        @Override
        public Optional<String> similar(Namespace namespace, String name) {
            return outer.similar(namespace, name);
        }

        private static List<String> texts(List<Name> names) {
            return names.stream().map(Name::text).toList();
        }
    }
}
