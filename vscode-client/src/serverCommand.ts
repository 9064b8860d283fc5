import path from "node:path";

export interface JavaSettings {
  /** Empty if the user has not chosen one. */
  readonly home: string;
  readonly options: readonly string[];
}

export interface Host {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
}

export interface Command {
  readonly command: string;
  readonly args: string[];
}

// Standard output carries LSP, so the JVM's own messages must go elsewhere.
const QUIET = ["-Xlog:disable", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr"];

/** How to start the server. No shell is involved, so nothing needs quoting. */
export function serverCommand(jar: string, java: JavaSettings, host: Host): Command {
  // The JVM refuses to start with two collectors.
  const collector = java.options.some((option) => /^-XX:\+Use\w+GC$/.test(option)) ? [] : ["-XX:+UseSerialGC"];
  return {
    command: javaExecutable(java.home.trim() || host.env.JAVA_HOME, host.platform),
    args: [...QUIET, ...collector, "-Dfile.encoding=UTF-8", ...java.options, "-jar", jar, "lsp"],
  };
}

function javaExecutable(home: string | undefined, platform: NodeJS.Platform): string {
  if (!home) {
    return "java";
  }
  return platform === "win32" ? path.win32.join(home, "bin", "java.exe") : path.posix.join(home, "bin", "java");
}
