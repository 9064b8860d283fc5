package hume.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import hume.analysis.DeepStack;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/** One client's session over a pair of streams. */
public final class Connection {
    private static final int SECONDS_TO_FLUSH = 1;

    /** A reply that is already JSON. LSP4J would drop its null members, which here mean "no bound found". */
    record Verbatim(JsonElement json) {}

    private Connection() {}

    /**
     * Serves until the client sends {@code exit} or closes its end.
     *
     * @return the exit status: 0 if the client asked for {@code shutdown} first
     */
    public static int serve(InputStream input, OutputStream output) throws InterruptedException {
        Router router = new Router();
        MessageJsonHandler json = new MessageJsonHandler(
                router.methods(), gson -> gson.registerTypeAdapter(Verbatim.class, new VerbatimAdapter()));

        // Only this thread writes, so a client that is slow to read never holds up the reader or an analysis.
        ExecutorService writer = Executors.newSingleThreadExecutor(DeepStack.threads("hume-writer"));
        MessageConsumer stream = new StreamMessageConsumer(output, json);
        RemoteEndpoint client = new RemoteEndpoint(message -> writer.execute(() -> stream.consume(message)), router);
        json.setMethodProvider(client);

        StreamMessageProducer reader = new StreamMessageProducer(input, json, client);
        new Server(router, client).offerMethods();
        router.onExit(reader::close);
        reader.listen(new ReflectiveMessageValidator(client));

        CountDownLatch flushed = new CountDownLatch(1);
        writer.execute(flushed::countDown);
        return flushed.await(SECONDS_TO_FLUSH, TimeUnit.SECONDS) && router.isShutDown() ? 0 : 1;
    }

    private static final class VerbatimAdapter extends TypeAdapter<Verbatim> {
        @Override
        public void write(JsonWriter out, Verbatim value) throws IOException {
            out.jsonValue(value.json().toString());
        }

        @Override
        public Verbatim read(JsonReader in) {
            return new Verbatim(JsonParser.parseReader(in));
        }
    }
}
