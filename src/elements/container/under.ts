// Places each field that has `under` in the control that draws its option.
import type { Field, Layout } from '../../engine/index.js';
import { keyOf } from '../../engine/rules/options.js';
import { setAttributes, syncChildren } from '../shared/dom.js';

/** A control that may have a slot under each of its options. */
interface OptionHolder extends HTMLElement {
  listsOptionsOf?(field: Field): boolean;
  requestUpdate(): void;
}

export const slotUnder = (option: unknown): string => `under ${keyOf(option)}`;

/** Gives the elements that stay in the container itself. */
export function placeUnderOptions(
  parts: readonly (Field | Layout)[],
  elements: readonly HTMLElement[],
): readonly HTMLElement[] {
  const followers = new Map<OptionHolder, HTMLElement[]>();
  const rest = elements.filter((element, index) => {
    const { spec, traits } = parts[index];
    if (!spec.under || traits.properties?.under) return true;
    const at = parts.findIndex((part) => part.spec.key === spec.under?.field);
    const holder = elements[at] as OptionHolder | undefined;
    const isPlaced = !!holder?.listsOptionsOf?.(parts[at] as Field);
    setAttributes(element, { slot: isPlaced && slotUnder(spec.under.option) });
    if (holder && isPlaced) followers.set(holder, [...(followers.get(holder) ?? []), element]);
    return !isPlaced;
  });
  for (const [holder, children] of followers) {
    syncChildren(holder, children);
    holder.requestUpdate();
  }
  return rest;
}
