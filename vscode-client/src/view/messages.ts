// What the panel, in the extension host, and its page say to each other.
import type { BoxCosts, Explanations, Profile, Range } from "../costs";

export interface Question {
  readonly wire: string;
  readonly rule?: number;
}

export interface Answer extends Question {
  readonly why: Explanations;
}

export interface Snapshot {
  readonly uri: string;
  readonly file: string;
  /** The document's version, which tells an edit from a refresh. */
  readonly version: number;
  readonly costs: BoxCosts;
}

export type ProfileState =
  | { readonly phase: "idle" }
  | { readonly phase: "running"; readonly percent: number }
  | { readonly phase: "done"; readonly profile: Profile }
  | { readonly phase: "failed"; readonly reason: string };

export type ToPage =
  | { readonly kind: "costs"; readonly snapshot: Snapshot }
  | { readonly kind: "unavailable"; readonly reason: string }
  | { readonly kind: "cursor"; readonly box: string | undefined }
  | { readonly kind: "select"; readonly box: string }
  | {
      readonly kind: "answers";
      readonly ticket: number;
      readonly answers: readonly Answer[];
      readonly failure?: string;
    }
  | { readonly kind: "profile"; readonly state: ProfileState };

export type ToPanel =
  | { readonly kind: "ready" | "refresh" | "profile" | "cancelProfile" }
  | { readonly kind: "reveal"; readonly range: Range }
  | { readonly kind: "explain"; readonly ticket: number; readonly questions: readonly Question[] }
  | { readonly kind: "export"; readonly svg: string };
