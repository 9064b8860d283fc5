package hume.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import hume.server.actions.ActionRequest;
import hume.server.actions.Actions;
import hume.server.features.LineIndex;
import hume.server.features.Query;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Answers {@code textDocument/codeAction}. */
final class CodeActions {
    static final String METHOD = "textDocument/codeAction";

    private CodeActions() {}

    static JsonObject capability() {
        JsonArray kinds = new JsonArray();
        Actions.kinds().forEach(kinds::add);
        JsonObject options = new JsonObject();
        options.add("codeActionKinds", kinds);
        return options;
    }

    static List<CodeAction> answer(Query query, CodeActionParams parameters, Rehearsal rehearsal) {
        List<String> only =
                parameters.getContext() == null ? null : parameters.getContext().getOnly();
        ActionRequest request =
                new ActionRequest(query, Protocol.span(parameters.getRange(), query.lines()), rehearsal::analyse);
        return Actions.find(request, kind -> only == null || only.stream().anyMatch(wanted -> isWithin(kind, wanted)))
                .stream()
                .map(offer -> action(offer, parameters.getTextDocument().getUri(), query.lines()))
                .toList();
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
