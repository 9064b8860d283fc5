import path from "node:path";

const OTHER_COLLECTOR = /^-XX:\+Use(G1|Parallel|Z|Shenandoah|Epsilon)GC$/;

/** What to pass to Java, given the folder of the build and the user's options. No shell is involved. */
export function serverArguments(dist: string, options: readonly string[]): string[] {
  return [
    `@${path.join(dist, "jvm.options")}`,
    `-Dhume.docs=${path.join(dist, "docs")}`,
    // The JVM refuses to start with two collectors.
    ...(options.some((option) => OTHER_COLLECTOR.test(option)) ? ["-XX:-UseSerialGC"] : []),
    ...options,
    "-jar",
    path.join(dist, "hume.jar"),
    "lsp",
  ];
}
