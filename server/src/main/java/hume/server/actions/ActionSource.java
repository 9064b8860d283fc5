package hume.server.actions;

import java.util.List;

/** Finds the actions of one kind. */
interface ActionSource {
    /** As LSP names it, such as {@code quickfix}. */
    String kind();

    List<Action> find(ActionRequest request);
}
