import type { Cost, Words } from "./costs";

export const BYTES_PER_WORD = 4;

/** A region is written while its last value is being read, so each is needed twice. */
export function setAside({ stack, heap }: Cost): Words {
  return stack === null || heap === null ? null : stack + 2 * heap;
}

/** Past 2^53 a number has lost its last digits on the way here, so it is not shown as exact. */
export function formatWords(words: Words): string {
  if (words === null) {
    return "no bound";
  }
  return Number.isSafeInteger(words) ? words.toLocaleString("en-US") : roundedUp(words);
}

/** For where there is room for about seven characters. */
export function formatShort(words: Words): string {
  if (words === null) {
    return "∞";
  }
  return words < 1_000_000 ? formatWords(words) : roundedUp(words);
}

/** Upwards, so that it is still a bound. */
function roundedUp(words: number): string {
  const exponent = Math.floor(Math.log10(words));
  const tenths = Math.ceil((Number.isSafeInteger(words) ? words : words * (1 + 1e-12)) / 10 ** (exponent - 1));
  return `${(tenths / 10).toFixed(1)}e${String(exponent)}`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatWords(count)} ${count === 1 ? noun : plural}`;
}

export function shortened(text: string, length: number): string {
  const characters = Array.from(text);
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join("")}…`;
}
