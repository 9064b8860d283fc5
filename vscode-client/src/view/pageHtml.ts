export interface PageSources {
  readonly script: string;
  readonly style: string;
  /** Where the editor serves the extension's files from. */
  readonly origin: string;
  readonly nonce: string;
}

/** The empty page. Nothing of the user's program is in it: that arrives in messages, and is set as text. */
export function pageHtml({ script, style, origin, nonce }: PageSources): string {
  const policy = `default-src 'none'; style-src ${origin}; script-src 'nonce-${nonce}'; worker-src blob:; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="${attribute(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${attribute(style)}">
<title>Box costs</title>
</head>
<body><script nonce="${attribute(nonce)}" src="${attribute(script)}"></script></body>
</html>`;
}

function attribute(value: string): string {
  return value.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
}
