// The only way that the page makes elements. Strings become text nodes, so a program's text is never markup.

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
export type Child = Node | string | false | undefined;

export function html<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Attributes, ...children: Child[]) {
  return filled(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(tag: Tag, attributes: Attributes, ...children: Child[]) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(attributes: Attributes, action: () => void, ...children: Child[]): HTMLButtonElement {
  const element = html("button", attributes, ...children);
  element.addEventListener("click", action);
  return element;
}

/** Replaces the children. If one with a `data-id` had the keyboard, its successor gets it. */
export function refill(parent: Element, ...children: Child[]): void {
  const focused =
    document.hasFocus() && parent.contains(document.activeElement) ? idAt(document.activeElement) : undefined;
  parent.replaceChildren(...present(children));
  withId(parent, focused)?.focus({ preventScroll: true });
}

export function idAt(target: EventTarget | null): string | undefined {
  return (target instanceof Element ? target.closest("[data-id]")?.getAttribute("data-id") : undefined) ?? undefined;
}

export function withId(parent: Element, id: string | undefined): HTMLElement | SVGElement | null {
  return id === undefined ? null : parent.querySelector<HTMLElement | SVGElement>(`[data-id="${CSS.escape(id)}"]`);
}

/** The server writes names between backticks. */
export function prose(text: string): Child[] {
  return text.split("`").map((part, index) => (index % 2 === 1 ? html("code", {}, part) : part));
}

function filled<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) {
      element.setAttribute(name, String(value));
    }
  }
  element.append(...present(children));
  return element;
}

function present(children: Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}
