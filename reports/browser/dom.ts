export const darkMode: MediaQueryList = matchMedia("(prefers-color-scheme: dark)");

/** A new element. Strings among its children become text, never markup. */
export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return el("button", { type: "button", onclick }, label);
}

export function option(value: string, label = value): HTMLOptionElement {
  return el("option", { value }, label);
}

/** Gives an element this content, and hides it if there is none. */
export function fill(id: string, content: readonly HTMLElement[]): void {
  byId(id).replaceChildren(...content);
  byId(id).hidden = content.length === 0;
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function all<T extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): T[] {
  return [...within.querySelectorAll<T>(selector)];
}

export function definitions(pairs: readonly [string, string][]): HTMLElement {
  return el(
    "dl",
    {},
    ...pairs.map(([term, value]) => el("div", {}, el("dt", {}, term), el("dd", {}, value))),
  );
}
