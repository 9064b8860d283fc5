package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import hume.server.features.hints.Hints;
import hume.server.features.hints.Lenses;
import hume.server.features.hover.Hovers;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Hovers, inlay hints and code lenses: the three places where bounds are shown. */
final class BoundsMethods {
    private static final String SHOW_BOX_COSTS = "hume.showBoxCosts";

    private final Session session;
    private final ClientOffers offers;
    private volatile Set<Hints.Kind> hintKinds;

    BoundsMethods(Session session) {
        this.session = session;
        offers = session.offers();
        hintKinds = hintKinds(offers.settings());
    }

    void offer() {
        session.announce("hoverProvider", "true");
        session.announce("inlayHintProvider", "true");
        if (offers.hasCommand(SHOW_BOX_COSTS) || offers.names("textDocument", "codeLens")) {
            session.announce("codeLensProvider", "{}");
        }
        session.feature("hover", HoverParams.class, HoverParams::getTextDocument, this::hover);
        session.feature("inlayHint", InlayHintParams.class, InlayHintParams::getTextDocument, this::hints);
        session.feature("codeLens", CodeLensParams.class, CodeLensParams::getTextDocument, this::lenses);
        session.router().onNotification("workspace/didChangeConfiguration", JsonObject.class, this::configure);
    }

    private Optional<Hover> hover(Query query, HoverParams parameters) {
        boolean markdown = offers.prefersMarkdown("textDocument", "hover", "contentFormat");
        return Hovers.at(query, Protocol.offset(parameters.getPosition(), query.lines()))
                .map(hover -> new Hover(
                        Protocol.markup(hover.note(), markdown), Protocol.range(hover.span(), query.lines())));
    }

    private Optional<List<InlayHint>> hints(Query query, InlayHintParams parameters) {
        return Optional.of(Hints.within(query, Protocol.span(parameters.getRange(), query.lines())).stream()
                .filter(hint -> hintKinds.contains(hint.kind()))
                .map(hint -> hint(hint, query.lines()))
                .toList());
    }

    private static InlayHint hint(Hints.Hint hint, LineIndex lines) {
        InlayHint converted = new InlayHint(Protocol.position(hint.offset(), lines), Either.forLeft(hint.label()));
        converted.setPaddingLeft(true);
        if (!hint.tooltip().isEmpty()) {
            converted.setTooltip(hint.tooltip());
        }
        if (hint.kind() == Hints.Kind.FUNCTION_TYPE) {
            converted.setKind(InlayHintKind.Type);
        }
        return converted;
    }

    private Optional<List<CodeLens>> lenses(Query query, CodeLensParams parameters) {
        String uri = parameters.getTextDocument().getUri();
        return Optional.of(Lenses.of(query).stream()
                .map(lens -> new CodeLens(
                        Protocol.range(lens.span(), query.lines()),
                        offers.hasCommand(SHOW_BOX_COSTS)
                                ? new Command(lens.title(), SHOW_BOX_COSTS, List.of(uri, lens.box()))
                                : new Command(lens.title(), ""),
                        null))
                .toList());
    }

    /** Clients also send this with no settings, or only with those of other servers. */
    private void configure(JsonObject parameters) {
        if (Json.member(parameters, "settings", "hume") instanceof JsonObject settings
                && !hintKinds(settings).equals(hintKinds)) {
            hintKinds = hintKinds(settings);
            if (offers.refreshes("inlayHint")) {
                session.client().request("workspace/inlayHint/refresh", null);
            }
        }
    }

    /** The kinds of hint that the settings do not turn off. */
    private static Set<Hints.Kind> hintKinds(JsonElement settings) {
        Set<Hints.Kind> kinds = EnumSet.allOf(Hints.Kind.class);
        kinds.removeIf(
                kind -> Json.member(settings, "inlayHints", settingOf(kind)).equals(new JsonPrimitive(false)));
        return kinds;
    }

    private static String settingOf(Hints.Kind kind) {
        return switch (kind) {
            case FUNCTION_TYPE -> "functionTypes";
            case FUNCTION_BOUNDS -> "functionBounds";
            case PORT_BOUNDS -> "portBounds";
        };
    }
}
