/** Reads and writes files however they were saved, for the command line and for the imports of open documents. */
package hume.server.files;
