// The server's answers to its own requests (docs/protocol.md). Figures are in words; null means that no bound was found.
import type { CancellationToken, Uri } from "vscode";

export type Resource = "stack" | "heap";
export type Words = number | null;
export type Cost = Readonly<Record<Resource, Words>>;

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Port {
  readonly name: string;
  readonly direction: "in" | "out";
  readonly type: string;
  readonly range: Range;
}

export interface Rule extends Cost {
  readonly range: Range;
}

export interface Box extends Cost {
  readonly name: string;
  /** Of the name. */
  readonly range: Range;
  /** Of the whole declaration. */
  readonly extent: Range;
  readonly ports: readonly Port[];
  readonly rules: readonly Rule[];
}

export interface Wire extends Cost {
  /** Written `box.port`, as is each of `to`. */
  readonly from: string;
  readonly to: readonly string[];
  readonly range: Range;
  readonly type: string;
  readonly limits: readonly string[];
  readonly stackReason?: string;
  readonly heapReason?: string;
}

export interface Budget {
  /** `total`, a box or a wire. */
  readonly subject: string;
  readonly resource: Resource;
  readonly words: number;
  readonly exceeded: boolean;
  readonly range: Range;
}

export interface BoxCosts {
  readonly boxes: readonly Box[];
  readonly wires: readonly Wire[];
  readonly budgets: readonly Budget[];
  readonly total: Cost;
  readonly errors: number;
}

export interface Why {
  readonly words: number;
  readonly occasion: string;
  readonly range: Range;
  readonly items: readonly {
    readonly depth: number;
    readonly words: number;
    readonly text: string;
    readonly range?: Range | null;
  }[];
}

export type Explanations = Readonly<Record<Resource, Why | null>>;

export interface Profile {
  readonly cycles: number;
  readonly wires: readonly { readonly from: string; readonly stack: number; readonly heap: number }[];
  readonly stopped?: string;
  readonly error?: string;
}

export interface CostSource {
  boxCosts(uri: Uri, token?: CancellationToken): Promise<BoxCosts>;
  explain(uri: Uri, wire: string, rule?: number): Promise<Explanations>;
  profile(uri: Uri, onProgress: (percent: number) => void, token: CancellationToken): Promise<Profile>;
}

/** How long typing must pause before a CostSource is asked again. */
export const TYPING_PAUSE_MS = 250;
