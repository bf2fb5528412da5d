// The names of CSS parts: those that every control has, those that tell its states, and how both
// are passed on to the outermost element.
import type { Field, Layout } from '../../engine/index.js';
import { setAttributes } from './dom.js';

/** The CSS parts of every control. They are also assumed of an element that declares none. */
export const CONTROL_PARTS: readonly string[] = [
  /** The whole field. */
  'field',
  /** The label. */
  'label',
  /** The word "optional" in the label, where optional fields are marked. */
  'mark',
  /** The hint. */
  'hint',
  /** All that stands between the label and the messages: the input, its prefix and its suffix. */
  'control',
  /** The same, where it is drawn as a box to type in or to open. */
  'box',
  /** The native control. */
  'input',
  /** What stands before the input. */
  'prefix',
  /** What stands after the input. */
  'suffix',
  /** The value in words, where the control shows it. */
  'value-text',
  /** An error. */
  'error',
  /** The icon of an error. */
  'error-icon',
  /** A warning. */
  'warning',
  /** The icon of a warning. */
  'warning-icon',
  /** The progress view. */
  'loading',
  /** The spinner or bar of something under way. */
  'progress',
  /** The view of a failure to load, or of a value of the wrong type. */
  'exception',
  /** Its icon. */
  'exception-icon',
  /** Its words. */
  'exception-text',
  /** Any icon. */
  'icon',
  /** Any button. */
  'button',
  /** A button that looks like a link, and any link. */
  'link',
];

/** The CSS parts of inline Markdown, which any element has in a form with `markup`. */
export const MARKUP_PARTS: readonly string[] = [
  /** Bold words. */
  'strong',
  /** Italic words. */
  'emphasis',
  /** Words that are struck through. */
  'struck',
  /** Code, in a line or as a block. */
  'code',
  /** A picture. */
  'image',
];

/** The names that a part carries besides its own, while it or its field is in that state. */
const STATE_PARTS = `is-invalid is-warning is-required is-empty is-filled is-focused is-disabled
is-readonly is-pending is-dirty is-touched is-selected is-active is-current is-today is-even
is-done is-collapsed is-boxed is-sized is-unlabelled`.split(/\s/);

/** The names of the flags that are set. */
export const namesOf = (flags: Record<string, unknown>): string[] =>
  Object.keys(flags).filter((name) => flags[name]);

/** A part's name with its states: `day` and `{ today: true }` give `day is-today`. */
export const withStates = (name: string, states: Record<string, unknown>): string =>
  [name, ...namesOf(states)].join(' is-');

/** The CSS parts that the class of a tag declares. */
export const partsOf = (tag: string): readonly string[] =>
  (customElements.get(tag) as { parts?: readonly string[] } | undefined)?.parts ?? CONTROL_PARTS;

/**
 * The names in a definition's `part`. One that is `taken` by the element that draws it is left out,
 * since every part would get the look of that one.
 */
export function givenParts(
  { spec, traits }: Pick<Field | Layout, 'spec' | 'traits'>,
  taken: readonly string[],
): string[] {
  if (!spec.part || traits.properties?.part) return [];
  const names = spec.part.match(/[\p{L}\d_-]+/gu) ?? [];
  return names.filter((name) => !taken.includes(name) && !STATE_PARTS.includes(name));
}

/** Passes each part on twice: under its own name, and with the type before it. */
export function exportPartsOf(part: Field | Layout, tag: string): string {
  const parts = partsOf(tag);
  const twice = parts.map((name) => `${name},${name}:${part.type}-${name}`);
  const ofMarkup = part.hasMarkup ? [...MARKUP_PARTS, 'link'] : [];
  return [...twice, ...ofMarkup, ...STATE_PARTS, ...givenParts(part, parts)].join();
}

/**
 * Gives every part in a shadow root the same further names, in place of those given `before`. No
 * template has to know of them, so a control of the page's own has them too. What is inside an
 * element with `data-unmarked` names its own states.
 *
 * @param now - The names, each after a space.
 */
export function markParts(root: ParentNode, before: string, now: string): void {
  for (const element of root.querySelectorAll('[part]:not([data-unmarked] *)')) {
    // A template that binds `part` may have written it anew, and so without the names.
    const own = element.getAttribute('part')?.replace(before, '');
    setAttributes(element, { part: own + now });
  }
}
