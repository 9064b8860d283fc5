/** What is never used or never chosen, for an editor to grey out. */
package hume.server.features.unneeded;
