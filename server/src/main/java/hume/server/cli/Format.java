package hume.server.cli;

import java.util.Locale;

/** Who reads a command's output: a person or a program. */
enum Format {
    TEXT,
    JSON;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
