package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Looks at trees through their record components, so that tests need no code for each kind of node. */
final class Trees {
    private Trees() {}

    static Declaration only(String source) {
        ParsedFile file = ParsedFile.parse(source);
        assertEquals(List.of(), file.problems());
        assertEquals(1, file.pieces().size());
        return file.pieces().get(0).tree();
    }

    /** The tree without its spans. */
    static String show(Object node) {
        if (node instanceof Name name) {
            return name.text();
        }
        if (node instanceof Optional<?> optional) {
            return optional.map(Trees::show).orElse("-");
        }
        String parts = children(node).stream()
                .filter(child -> !(child instanceof Span))
                .map(Trees::show)
                .collect(Collectors.joining(" "));
        if (node instanceof List) {
            return "[" + parts + "]";
        }
        if (!(node instanceof Record)) {
            return node.toString();
        }
        String kind = node.getClass().getSimpleName();
        boolean plain = List.of("Reference", "Variable", "Constant", "IntValue", "FloatValue")
                .contains(kind);
        return plain ? parts : kind + "(" + parts + ")";
    }

    /** The node and everything under it, parents first. */
    static List<Object> all(Object node) {
        List<Object> nodes = new ArrayList<>(List.of(node));
        children(node).forEach(child -> nodes.addAll(all(child)));
        return nodes;
    }

    private static List<?> children(Object node) {
        if (node instanceof List<?> list) {
            return list;
        }
        if (node instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        List<Object> children = new ArrayList<>();
        if (node instanceof Record) {
            for (RecordComponent component : node.getClass().getRecordComponents()) {
                try {
                    children.add(component.getAccessor().invoke(node));
                } catch (ReflectiveOperationException failure) {
                    throw new LinkageError(component.toString(), failure);
                }
            }
        }
        return children;
    }
}
