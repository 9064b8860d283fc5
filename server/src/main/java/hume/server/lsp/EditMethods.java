package hume.server.lsp;

import hume.parser.Formatter;
import hume.server.actions.ActionRequest;
import hume.server.actions.Actions;
import hume.server.features.LineIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Code actions and formatting: the requests that answer with edits to one document. */
record EditMethods(Session session) {
    private static final String ACTIONS = "textDocument/codeAction";

    void offer() {
        if (takesEdits()) {
            session.capabilities()
                    .add("codeActionProvider", Json.object("codeActionKinds", Json.array(Actions.kinds())));
        }
        session.router().onRequest(ACTIONS, CodeActionParams.class, this::actions);
        session.announce("documentFormattingProvider", "true");
        // There is one style, so the client's options are not read.
        session.feature(
                "formatting",
                DocumentFormattingParams.class,
                DocumentFormattingParams::getTextDocument,
                (query, unused) -> Optional.of(Formatter.edits(query.snapshot().file()).stream()
                        .map(edit -> new TextEdit(Protocol.range(edit.span(), query.lines()), edit.text()))
                        .toList()));
    }

    /** A client that takes only commands gets no action, since every one here is an edit. */
    private boolean takesEdits() {
        return session.offers().names("textDocument", "codeAction", "codeActionLiteralSupport");
    }

    private CompletableFuture<?> actions(CodeActionParams parameters) {
        String uri = parameters.getTextDocument().getUri();
        Document document = session.documents().get(uri);
        if (document == null || !takesEdits()) {
            return CompletableFuture.completedFuture(null);
        }
        List<String> only = parameters.getContext().getOnly();
        return document.ask(
                ACTIONS,
                query -> Actions.find(
                                new ActionRequest(
                                        query, Protocol.span(parameters.getRange(), query.lines()), document::rehearse),
                                kind -> only == null || only.stream().anyMatch(wanted -> isWithin(kind, wanted)))
                        .stream()
                        .map(offer -> action(offer, uri, query.lines()))
                        .toList());
    }

    /** Kinds form a hierarchy by their dots, under the empty kind. */
    private static boolean isWithin(String kind, String wanted) {
        return "".equals(wanted) || (kind + ".").startsWith(wanted + ".");
    }

    private static CodeAction action(Actions.Offer offer, String uri, LineIndex lines) {
        List<TextEdit> edits = offer.action().edits().stream()
                .map(edit -> new TextEdit(Protocol.range(edit.span(), lines), edit.text()))
                .toList();
        CodeAction action = new CodeAction(offer.action().title());
        action.setKind(offer.kind());
        action.setEdit(new WorkspaceEdit(Map.of(uri, edits)));
        return action;
    }
}
