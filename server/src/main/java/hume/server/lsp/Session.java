package hume.server.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hume.server.features.Query;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/**
 * What each group of methods works with.
 *
 * @param capabilities the server's, to which each group adds its own
 */
record Session(
        Router router, Client client, ClientOffers offers, Tasks tasks, Documents documents, JsonObject capabilities) {
    /** @param options JSON */
    void announce(String capability, String options) {
        capabilities.add(capability, JsonParser.parseString(options));
    }

    /** Announces the provider of a feature, if the client names that feature. */
    void announceIfWanted(String feature, String options) {
        if (offers.names("textDocument", feature)) {
            announce(feature + "Provider", options);
        }
    }

    /** A {@code textDocument/} request. An editor may send one just after closing the document; the answer is then null. */
    <P> void feature(
            String name,
            Class<P> type,
            Function<P, TextDocumentIdentifier> documentOf,
            BiFunction<Query, P, Optional<?>> answer) {
        String method = "textDocument/" + name;
        router.onRequest(method, type, parameters -> {
            Document document = documents.get(documentOf.apply(parameters).getUri());
            return document == null
                    ? CompletableFuture.completedFuture(null)
                    : document.ask(
                            method, query -> answer.apply(query, parameters).orElse(null));
        });
    }
}
