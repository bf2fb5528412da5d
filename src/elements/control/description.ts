// What describes a field besides its own hint and messages. An id does not reach from one shadow
// root into another, so the input is given the words themselves.
import type { Field } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { lineageOf } from '../model/lineage.js';
import { slotted } from '../shared/dom.js';

/** The ids of what describes an input. The last holds the words from this module. */
export const DESCRIBED_BY = 'hint messages about';

const UNSPOKEN = 'button, [role=button], [aria-hidden=true], script, style';

/** The text of a node, without the names of the buttons in it. */
function wordsIn(node: Node | null): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  return node.matches(UNSPOKEN) ? '' : [...node.childNodes].map(wordsIn).join('');
}

export function affixesOf(host: Element, { spec, form }: Field): string[] {
  return ['prefix', 'suffix'].map(
    (name) => wordsIn(slotted(host, name)).trim() || localize(spec[name], form.locale),
  );
}

/** What the page says of a control, or of the `<form-field>` that has drawn it. */
export function saidByPage(host: Element): string[] {
  const owner = (host.parentNode as ShadowRoot | null)?.host;
  const element = owner?.localName === 'form-field' ? owner : host;
  const ids = element.getAttribute('aria-describedby')?.match(/\S+/g);
  if (!ids) return [element.getAttribute('aria-description') ?? ''];
  const root = element.getRootNode() as Partial<Document>;
  return ids.map((id) => wordsIn(root.getElementById?.(id) ?? null).trim());
}

/**
 * The hints and messages of the sections, groups and lists around a field, the nearest first. Orca
 * does not read those of a group as focus enters it. A page's hint is read with its title.
 */
export function saidAround(field: Field): string[] {
  const around = lineageOf(field.parent).filter(({ parent, traits }) => parent && !traits.isPage);
  return around.reverse().flatMap((part) => {
    const messages = (part as Partial<Field>).shownIssues?.map(({ message }) => message) ?? [];
    return [...messages, part.hint];
  });
}
