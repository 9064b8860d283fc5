package hume.server.features.navigation;

import hume.parser.Typography;
import hume.server.features.Query;
import hume.server.files.Neighbours;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that one request can see: the open texts over those on disk. Each is checked when first needed. */
public final class Project {
    private final Map<String, String> open;
    private final Neighbours neighbours;
    private final Map<String, SourceFile> checked = new HashMap<>();

    /** Takes the open texts by their URIs. */
    public Project(Map<String, String> open) {
        this.open = open;
        this.neighbours = new Neighbours(open);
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
        return neighbours.text(uri).map(text -> adopt(uri, Query.of(text, neighbours.modulesBeside(uri))));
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
        return neighbours.module(importer.uri(), name).flatMap(this::file);
    }

    /** The other files of the folder that import something and hold that text. */
    List<SourceFile> possibleImporters(SourceFile file, String mentioned) {
        return neighbours.beside(file.uri()).stream()
                .filter(uri -> neighbours
                        .text(uri)
                        .filter(text -> text.contains("import")
                                && Typography.plain(text).contains(mentioned))
                        .isPresent())
                .flatMap(uri -> file(uri).stream())
                .toList();
    }
}
