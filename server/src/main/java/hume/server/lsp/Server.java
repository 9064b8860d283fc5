package hume.server.lsp;

import com.google.gson.JsonObject;
import hume.server.features.Version;
import java.util.concurrent.CompletableFuture;

/** Answers {@code initialize}, and so sets up the methods that this client gets. To add a group of them, add a line. */
record Server(Router router, Client client, Tasks tasks, Runnable onClientDeath) {
    CompletableFuture<?> initialize(JsonObject parameters) {
        Json.number(parameters, "processId").ifPresent(id -> ClientProcess.watch(id, onClientDeath));
        ClientOffers offers = new ClientOffers(parameters);
        Reporter reporter = new Reporter(client, offers);
        Documents documents = new Documents(client, offers, tasks, reporter);
        Session session = new Session(router, client, offers, tasks, documents, new JsonObject());

        documents.offer(session);
        reporter.offer(session);
        new BoundsMethods(session).offer();
        new CompletionMethods(session).offer();
        new StructureMethods(session).offer();
        new NavigationMethods(session).offer();
        new EditMethods(session).offer();
        new Extensions(session).offer();

        JsonObject server = new JsonObject();
        server.addProperty("name", "hume");
        server.addProperty("version", Version.current());
        JsonObject result = Json.object("capabilities", session.capabilities());
        result.add("serverInfo", server);
        return CompletableFuture.completedFuture(result);
    }
}
