/** Edits that an editor may offer. Each kind is an {@link hume.server.actions.ActionSource}, listed in {@link hume.server.actions.Actions}. */
package hume.server.actions;
