package hume.server.cli;

/** What the process tells its caller. Of several outcomes the largest counts. */
final class ExitStatus {
    static final int DONE = 0;
    static final int PROGRAM_AT_FAULT = 1;
    static final int CALL_AT_FAULT = 2;
    static final int INTERNAL_ERROR = 70;

    private ExitStatus() {}
}
