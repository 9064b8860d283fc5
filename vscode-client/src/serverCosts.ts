import { randomUUID } from "node:crypto";
import type { CancellationToken, Uri } from "vscode";
import { WorkDoneProgress } from "vscode-languageclient/node";
import type { BoxCosts, CostSource, Explanations, Profile } from "./costs";
import type { Server } from "./server";

/** Asks whichever server is running at the time. */
export function serverCosts(server: Server): CostSource {
  async function ask<Answer>(method: string, uri: Uri, more: object, token?: CancellationToken): Promise<Answer> {
    const client = await server.running();
    const params = { textDocument: { uri: client.code2ProtocolConverter.asUri(uri) }, ...more };
    // An undefined token would be sent as a second parameter.
    return token ? client.sendRequest<Answer>(method, params, token) : client.sendRequest<Answer>(method, params);
  }

  return {
    boxCosts: (uri, token) => ask<BoxCosts>("hume/boxCosts", uri, {}, token),
    explain: (uri, wire, rule) => ask<Explanations>("hume/explain", uri, { wire, rule }),
    async profile(uri, onProgress, token) {
      const workDoneToken = randomUUID();
      const listener = (await server.running()).onProgress(WorkDoneProgress.type, workDoneToken, (progress) => {
        if (progress.kind !== "end" && progress.percentage !== undefined) {
          onProgress(progress.percentage);
        }
      });
      try {
        return await ask<Profile>("hume/profile", uri, { workDoneToken }, token);
      } finally {
        listener.dispose();
      }
    },
  };
}
