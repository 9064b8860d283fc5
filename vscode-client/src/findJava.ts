import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";

const OLDEST_JAVA = 17;
const ADVICE = `Hume needs Java ${String(OLDEST_JAVA)} or newer: install it, or set "hume.java.home".`;

export interface Host {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
}

export interface Candidate {
  readonly executable: string;
  /** Where it was named, for messages. */
  readonly origin: string;
}

/** The Javas to try, in order. One that the user has chosen is never silently replaced by another. */
export function javaCandidates(chosenHome: string, host: Host): Candidate[] {
  const inside = (home: string) =>
    host.platform === "win32" ? path.win32.join(home, "bin", "java.exe") : path.posix.join(home, "bin", "java");
  if (chosenHome.trim()) {
    return [{ executable: inside(chosenHome.trim()), origin: "the setting" }];
  }
  const onPath = { executable: "java", origin: "the PATH" };
  return host.env.JAVA_HOME ? [{ executable: inside(host.env.JAVA_HOME), origin: "JAVA_HOME" }, onPath] : [onPath];
}

/** The major version in the output of `java -version`. Up to Java 8 it followed "1.". */
export function majorVersion(output: string): number | undefined {
  const digits = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The first candidate that can run the server, or what is wrong with each. They are run in `folder`. */
export async function findJava(
  candidates: readonly Candidate[],
  folder: string,
): Promise<{ java: string } | { problem: string }> {
  const problems = [];
  for (const { executable, origin } of candidates) {
    try {
      const { stderr } = await promisify(execFile)(executable, ["-version"], { cwd: folder, timeout: 60_000 });
      const version = majorVersion(stderr);
      if (version === undefined || version >= OLDEST_JAVA) {
        return { java: executable };
      }
      problems.push(`${executable} (from ${origin}) is Java ${String(version)}.`);
    } catch {
      problems.push(`Could not run ${executable} (from ${origin}).`);
    }
  }
  return { problem: [ADVICE, ...problems].join(" ") };
}
