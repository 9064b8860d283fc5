package hume.server.files;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a file's contents all at once, so that a failure leaves the old ones. */
public final class Replacement {
    private Replacement() {}

    /** A symbolic link stays, and the file that it leads to is replaced. */
    public static void write(Path path, byte[] contents) throws IOException {
        Path file = path.toRealPath();
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(path.toString());
        }
        Path draft = Files.createTempFile(file.resolveSibling("."), ".hume", ".tmp");
        try {
            // The copy brings the permissions and the owner.
            Files.copy(file, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                stream.write(contents);
                stream.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
