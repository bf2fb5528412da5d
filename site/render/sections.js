// Parts the HTML of a page at its headings, for the outline and for the search index.
import { parseFragment } from 'parse5';

/** A `<dt>` with an id is a member in the API reference. */
const STARTS_SECTION = new Set(['h2', 'h3', 'dt']);
const INLINE = new Set(['a', 'code', 'em', 'span', 'strong']);

/** A `<details>` repeats what stands on another page. */
const SKIPPED = new Set(['h1', 'button', 'script', 'details', 'thead']);

const attributeOf = (node, name) => node.attrs?.find((it) => it.name === name)?.value;
const tidy = (text) => text.replace(/\s+/g, ' ').trim();

const textOf = (node) => node.value ?? node.childNodes?.map(textOf).join('') ?? '';

/** Each section as `{ id, tag, heading, text, code }`. The first is what precedes any heading. */
export function sectionsOf(html) {
  const sections = [{ text: '', code: '' }];
  const visit = (node) => {
    const { tagName: tag } = node;
    const id = attributeOf(node, 'id');
    const section = sections.at(-1);
    if (SKIPPED.has(tag)) return;
    if (STARTS_SECTION.has(tag) && id) {
      sections.push({ id, tag, heading: tag === 'dt' ? id : textOf(node), text: '', code: '' });
    } else if (tag === 'pre') {
      section.code += ` ${textOf(node)}`;
    } else if (!node.childNodes || INLINE.has(tag)) {
      section.text += textOf(node);
    } else {
      node.childNodes.forEach(visit);
      sections.at(-1).text += ' ';
    }
  };
  visit(parseFragment(html));
  return sections.map((section) => ({ ...section, text: tidy(section.text) }));
}
