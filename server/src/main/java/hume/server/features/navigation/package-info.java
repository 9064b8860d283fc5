/** Going from a name to its declaration, its uses and its callers, and renaming it, across the files of a folder. */
package hume.server.features.navigation;
