import { execFile } from "node:child_process";
import { promisify } from "node:util";

const OLDEST_JAVA = 17;
const ADVICE = `Hume needs Java ${String(OLDEST_JAVA)} or newer: install it, or set "hume.java.home".`;

/** The major version in the output of `java -version`. Up to Java 8 it followed "1.". */
export function majorVersion(output: string): number | undefined {
  const digits = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Why this Java cannot run the server, if it cannot. */
export async function javaProblem(java: string): Promise<string | undefined> {
  try {
    const version = majorVersion((await promisify(execFile)(java, ["-version"])).stderr);
    return version !== undefined && version < OLDEST_JAVA ? `${java} is Java ${String(version)}. ${ADVICE}` : undefined;
  } catch {
    return `Could not run ${java}. ${ADVICE}`;
  }
}
