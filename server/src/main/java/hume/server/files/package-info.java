/** Reads Hume files from the disk, for the command line and for the imports of open documents. */
package hume.server.files;
