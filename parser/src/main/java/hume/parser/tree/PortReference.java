package hume.parser.tree;

/** {@code box.port} */
public record PortReference(Name box, Name port) {
    public Span span() {
        return box.span().cover(port.span());
    }
}
