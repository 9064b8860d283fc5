package hume.server.features;

import hume.parser.Piece;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks a syntax tree through the components of its records, so that a new form needs no case here. */
public final class Nodes {
    /** Reflection makes these afresh each time it is asked. */
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    /** A part of a tree, with its span in the file. */
    public record Node(Object tree, Span span) {}

    private Nodes() {}

    /** The declaration, with a template taken as the box that it describes. */
    public static Declaration content(Piece piece) {
        return piece.tree() instanceof Declaration.Template template ? template.box() : piece.tree();
    }

    /** Each node comes before those inside it. */
    public static List<Node> of(Piece piece) {
        List<Node> nodes = new ArrayList<>();
        Deque<Object> waiting = new ArrayDeque<>();
        waiting.add(piece.tree());
        while (!waiting.isEmpty()) {
            Object next = waiting.remove();
            if (next instanceof List<?> list) {
                waiting.addAll(list);
            } else if (next instanceof Optional<?> optional) {
                optional.ifPresent(waiting::add);
            } else if (next instanceof Record) {
                for (RecordComponent component : COMPONENTS.get(next.getClass())) {
                    Object part = read(component, next);
                    if (part instanceof Span span) {
                        nodes.add(new Node(next, piece.absolute(span)));
                    } else if (part != null) {
                        waiting.add(part);
                    }
                }
            }
        }
        return nodes;
    }

    private static @Nullable Object read(RecordComponent component, Object owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("The records of a syntax tree must be public.", failure);
        }
    }
}
