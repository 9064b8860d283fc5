package hume.server.lsp;

/** The editor's process. If it dies while a child of its own keeps our input open, nothing else would end the server. */
final class ClientProcess {
    private ClientProcess() {}

    /** A process that cannot be seen now is not watched: the editor may be outside the server's container. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for it.
    static void watch(long id, Runnable onDeath) {
        if (id > 0) {
            ProcessHandle.of(id)
                    .filter(process -> !process.equals(ProcessHandle.current()))
                    .ifPresent(process -> process.onExit().thenRun(onDeath));
        }
    }
}
