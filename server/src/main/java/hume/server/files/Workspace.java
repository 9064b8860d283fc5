package hume.server.files;

import hume.analysis.core.Modules;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The files as an editor sees them, by URI: its open texts over those on the disk. Safe to share between threads. */
public final class Workspace {
    private final Map<Path, String> open = new ConcurrentHashMap<>();

    public void hold(String uri, String text) {
        Folder.pathOf(uri).ifPresent(path -> open.put(path, text));
    }

    public void release(String uri) {
        Folder.pathOf(uri).ifPresent(open::remove);
    }

    public boolean holds(String uri) {
        return Folder.pathOf(uri).filter(open::containsKey).isPresent();
    }

    /** Supplies the modules of one document, and remembers which files they were looked for in. */
    public final class Importer {
        private final Optional<Path> file;
        private final Set<Path> wanted = ConcurrentHashMap.newKeySet();

        public Importer(String uri) {
            file = Folder.pathOf(uri);
        }

        /** Runs one check. Not for two threads at once. */
        public <T> T supply(Function<Modules, T> check) {
            if (file.isEmpty()) {
                return check.apply(Modules.NONE);
            }
            Set<Path> asked = new HashSet<>();
            T result = check.apply(new Folder(file.get(), path -> {
                // Noted before it is read, so that a change is either seen here or leads to another check.
                wanted.add(path);
                asked.add(path);
                return Optional.ofNullable(open.get(path));
            }));
            wanted.retainAll(asked);
            return result;
        }

        /** Whether the last check, or the one under way, looked for that other file, whether or not it was there. */
        public boolean dependsOn(String uri) {
            Optional<Path> other = Folder.pathOf(uri);
            return !other.equals(file) && other.filter(wanted::contains).isPresent();
        }
    }
}
