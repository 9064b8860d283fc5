package hume.parser;

import static hume.parser.Leaves.each;
import static hume.parser.Leaves.name;
import static hume.parser.Leaves.span;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import hume.parser.tree.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds wires, initial values, instances and the loops over them. */
final class WiringBuilder {
    private final ExpressionBuilder expressions;

    WiringBuilder(ExpressionBuilder expressions) {
        this.expressions = expressions;
    }

    Declaration declaration(Span whole, HumeParser.WiringContext context) {
        Wiring wiring = wiring(whole, context);
        if (wiring instanceof Wiring.Connect connect) {
            return plainWire(connect).orElse(wiring);
        }
        if (wiring instanceof Wiring.Initials initials && context.initial().DOT() != null) {
            Wiring.InitialValue only = initials.values().get(0);
            return plainPort(initials.box(), only.port())
                    .<Declaration>map(port -> new Declaration.Initial(whole, port, only.value()))
                    .orElse(wiring);
        }
        return wiring;
    }

    private static Optional<Declaration> plainWire(Wiring.Connect wire) {
        if (wire.first().traced()
                || wire.second().traced()
                || wire.first().initially().isPresent()) {
            return Optional.empty();
        }
        return plainPort(wire.first())
                .flatMap(first -> plainPort(wire.second())
                        .map(second -> new Declaration.Wire(
                                wire.span(), first, second, wire.second().initially())));
    }

    private static Optional<PortReference> plainPort(Wiring.Link link) {
        return link.port().flatMap(port -> plainPort(link.owner(), port));
    }

    private static Optional<PortReference> plainPort(Wiring.Reference box, Wiring.Reference port) {
        return box.plain().flatMap(boxName -> port.plain().map(portName -> new PortReference(boxName, portName)));
    }

    private Wiring wiring(Span span, HumeParser.WiringContext context) {
        if (context.wire() != null) {
            return wire(span, context.wire());
        }
        if (context.initial() != null) {
            return initials(span, context.initial());
        }
        if (context.instance() != null) {
            HumeParser.InstanceContext instance = context.instance();
            return new Wiring.Instantiate(
                    span,
                    instance.REPLICATE() != null,
                    reference(instance.reference(0)),
                    reference(instance.reference(1)),
                    Optional.ofNullable(instance.atom()).map(expressions::atom));
        }
        HumeParser.LoopContext loop = context.loop();
        return new Wiring.For(
                span,
                name(loop.name()),
                expressions.expression(loop.first),
                expressions.expression(loop.last),
                loop.skipped() == null ? List.of() : each(loop.skipped().expr(), expressions::expression),
                wiring(span(loop.wiring()), loop.wiring()));
    }

    private Wiring initials(Span span, HumeParser.InitialContext context) {
        List<Wiring.InitialValue> values = context.DOT() != null
                ? List.of(initialValue(context.port, context.expr()))
                : each(context.initialValues().initialValue(), value -> initialValue(value.reference(), value.expr()));
        return new Wiring.Initials(span, reference(context.owner), values);
    }

    private Wiring.InitialValue initialValue(HumeParser.ReferenceContext port, HumeParser.ExprContext value) {
        return new Wiring.InitialValue(span(port).cover(span(value)), reference(port), expressions.expression(value));
    }

    private Wiring wire(Span span, HumeParser.WireContext context) {
        if (context.link() != null) {
            HumeParser.LinkContext second = context.link();
            return new Wiring.Connect(
                    span,
                    link(context.reference(), context.portOf(), context.attribute()),
                    link(second.reference(), second.portOf(), second.attribute()),
                    context.TO() != null);
        }
        if (context.destinations != null) {
            return new Wiring.Around(
                    span, reference(context.reference()), links(context.sources), links(context.destinations));
        }
        Name macro = plain(reference(context.reference()));
        HumeParser.MacroBodyContext body = context.macroBody();
        List<Wiring.Reference> arguments = arguments(context.sources);
        if (body == null) {
            return new Wiring.Use(span, macro, arguments);
        }
        Wiring.Around around =
                new Wiring.Around(span(body), reference(body.reference()), links(body.links(0)), links(body.links(1)));
        return new Wiring.Definition(span, macro, each(arguments, WiringBuilder::plain), around);
    }

    private List<Wiring.Reference> arguments(HumeParser.LinksContext context) {
        List<Wiring.Reference> arguments = new ArrayList<>();
        for (HumeParser.ListedContext listed : context.listed()) {
            if (listed.portOf() != null || !listed.attribute().isEmpty()) {
                throw new Rejection(
                        Problem.Code.SYNTAX,
                        span(listed),
                        "A wiring macro takes plain names. To wire a box, give two lists: where its inputs come from, then where its outputs go.");
            }
            arguments.addAll(each(listed.reference(), this::reference));
        }
        return List.copyOf(arguments);
    }

    private static Name plain(Wiring.Reference reference) {
        return reference
                .plain()
                .orElseThrow(() -> new Rejection(
                        Problem.Code.SYNTAX,
                        reference.span(),
                        "A wiring macro and its parameters have plain names, without braces."));
    }

    private Wiring.Links links(HumeParser.LinksContext context) {
        return new Wiring.Links(span(context), each(context.listed(), listed -> {
            if (listed.reference().size() > 1) {
                throw new Rejection(
                        Problem.Code.SYNTAX, span(listed.reference(1)), "Expected a comma before this name.");
            }
            return link(listed.reference(0), listed.portOf(), listed.attribute());
        }));
    }

    private Wiring.Link link(
            HumeParser.ReferenceContext owner,
            HumeParser.@Nullable PortOfContext port,
            List<HumeParser.AttributeContext> attributes) {
        Optional<Expr> initially = Optional.empty();
        boolean traced = false;
        for (HumeParser.AttributeContext attribute : attributes) {
            if (attribute.expr() == null) {
                traced = true;
            } else if (initially.isEmpty()) {
                initially = Optional.of(expressions.expression(attribute.expr()));
            } else {
                throw new Rejection(
                        Problem.Code.SYNTAX, span(attribute), "A wire holds one value, so it takes one `initially`.");
            }
        }
        return new Wiring.Link(
                port == null ? span(owner) : span(owner).cover(span(port)),
                reference(owner),
                Optional.ofNullable(port).map(named -> reference(named.reference())),
                initially,
                traced);
    }

    private Wiring.Reference reference(HumeParser.ReferenceContext context) {
        List<Wiring.Part> parts = new ArrayList<>();
        parts.add(context.name() != null ? new Wiring.Text(name(context.name())) : computed(context.expr()));
        for (HumeParser.JoinedPartContext part : context.joinedPart()) {
            parts.add(part.expr() == null ? new Wiring.Text(Lexeme.nameOf(part.getStart())) : computed(part.expr()));
        }
        return new Wiring.Reference(span(context), List.copyOf(parts));
    }

    private Wiring.Part computed(HumeParser.ExprContext value) {
        return new Wiring.Computed(expressions.expression(value));
    }
}
