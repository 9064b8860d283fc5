// Standard output carries LSP, so the JVM's own messages must go elsewhere.
const QUIET = ["-Xlog:disable", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr"];

/** What to pass to Java, given the user's options. No shell is involved, so nothing needs quoting. */
export function serverArguments(jar: string, options: readonly string[]): string[] {
  // The JVM refuses to start with two collectors.
  const collector = options.some((option) => /^-XX:\+Use\w+GC$/.test(option)) ? [] : ["-XX:+UseSerialGC"];
  return [...QUIET, ...collector, "-Dfile.encoding=UTF-8", ...options, "-jar", jar, "lsp"];
}
