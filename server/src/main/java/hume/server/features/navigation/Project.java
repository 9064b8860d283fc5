package hume.server.features.navigation;

import hume.analysis.core.Modules;
import hume.server.features.Query;
import hume.server.files.Folder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The files that one request can see: the open texts over those on disk. Each is checked when first needed. */
public final class Project {
    private final Map<String, String> open;
    private final Map<Path, String> openUris = new TreeMap<>();
    private final Map<String, SourceFile> checked = new HashMap<>();

    /** Takes the open texts by their URIs. */
    public Project(Map<String, String> open) {
        this.open = open;
        open.keySet().forEach(uri -> Folder.pathOf(uri).ifPresent(path -> openUris.put(path, uri)));
    }

    /** Takes a file that is checked already. */
    public SourceFile adopt(String uri, Query query) {
        SourceFile file = new SourceFile(uri, query);
        checked.put(uri, file);
        return file;
    }

    public Optional<SourceFile> file(String uri) {
        if (checked.containsKey(uri)) {
            return Optional.of(checked.get(uri));
        }
        return Optional.ofNullable(open.get(uri))
                .or(() -> Folder.pathOf(uri).flatMap(this::read))
                .map(text -> adopt(
                        uri,
                        Query.of(
                                text,
                                Folder.pathOf(uri).<Modules>map(this::folder).orElse(Modules.NONE))));
    }

    boolean isOpen(SourceFile file) {
        return open.containsKey(file.uri());
    }

    /** The project as it would be if these were the texts of those files. */
    Project with(Map<String, String> texts) {
        Map<String, String> all = new HashMap<>(open);
        all.putAll(texts);
        return new Project(all);
    }

    Optional<SourceFile> module(SourceFile importer, String name) {
        return Folder.pathOf(importer.uri())
                .filter(path -> folder(path).find(name) instanceof Modules.Found)
                .flatMap(path -> file(uriOf(path.resolveSibling(name + Folder.EXTENSION))));
    }

    /** The other files of the folder that import something and hold that text. */
    List<SourceFile> possibleImporters(SourceFile file, String mentioned) {
        Path own = Folder.pathOf(file.uri()).orElse(null);
        Path folder = own == null ? null : own.getParent();
        if (folder == null) {
            return List.of();
        }
        Set<Path> paths = new TreeSet<>(openUris.keySet());
        if (Files.isDirectory(folder)) {
            try (Stream<Path> listed = Files.list(folder)) {
                listed.forEach(paths::add);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return paths.stream()
                .filter(path -> folder.equals(path.getParent()) && !path.equals(own))
                .filter(path -> read(path)
                        .filter(text -> text.contains("import")
                                && text.replace('\u2019', '\'').contains(mentioned))
                        .isPresent())
                .flatMap(path -> file(uriOf(path)).stream())
                .toList();
    }

    private Optional<String> read(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.endsWith(Folder.EXTENSION)
                        && folder(path).find(name.substring(0, name.length() - Folder.EXTENSION.length()))
                                instanceof Modules.Found found
                ? Optional.of(found.text())
                : Optional.empty();
    }

    private Folder folder(Path file) {
        return new Folder(file, path -> Optional.ofNullable(openUris.get(path)).map(open::get));
    }

    /** An open file keeps the client's spelling. */
    private String uriOf(Path path) {
        return openUris.getOrDefault(path, path.toUri().toString());
    }
}
