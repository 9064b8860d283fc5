package hume.server.lsp;

import com.google.gson.JsonObject;
import hume.analysis.DeepStack;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;

/** One client's session over a pair of streams. */
public final class Connection {
    private final CountDownLatch ended = new CountDownLatch(1);
    private final Frames frames;
    private final Client client;
    final Tasks tasks;
    final Router router;

    Connection(InputStream input, OutputStream output) {
        frames = new Frames(input);
        client = new Client(output, ended::countDown);
        tasks = new Tasks(client);
        router = new Router(client, tasks, ended::countDown);
    }

    /**
     * Serves until the client sends {@code exit}, closes its end or dies.
     *
     * @return the exit status: 0 if the client asked for {@code shutdown} first
     */
    public static int serve(InputStream input, OutputStream output) throws InterruptedException {
        return new Connection(input, output).serve();
    }

    int serve() throws InterruptedException {
        Server server = new Server(router, client, tasks, ended::countDown);
        router.onRequest(Router.INITIALIZE, JsonObject.class, server::initialize);
        DeepStack.threads("hume-reader").newThread(this::read).start();

        ended.await();
        router.cancelAll();
        return client.flush() && router.isShutDown() ? 0 : 1;
    }

    private void read() {
        try {
            while (ended.getCount() > 0) {
                try {
                    router.receive(frames.next());
                } catch (RuntimeException | Error crash) {
                    client.crashed("reading a message", crash);
                }
            }
        } catch (IOException closed) {
            // The client has gone, and there is nobody to tell.
        } finally {
            ended.countDown();
        }
    }
}
