// Writes HTML from templates. Whatever is put into one is text, unless it came from another.

export class Html {
  constructor(readonly text: string) {}
}

const ESCAPED = /[&<>"'\r]/g;
/** The end of a part of a template, where the value is a whole attribute's. */
const ATTRIBUTE = /\s([\w-]+)=$/;

const isNothing = (value: unknown): boolean => value == null || value === false;

function write(value: unknown): string {
  if (value instanceof Html) return value.text;
  if (Array.isArray(value)) return value.map(write).join('');
  return isNothing(value) ? '' : `${value}`.replace(ESCAPED, (sign) => `&#${sign.charCodeAt(0)};`);
}

function writeAttribute(name: string, value: unknown): string {
  if (isNothing(value)) return '';
  return value === true ? ` ${name}` : ` ${name}="${write(value)}"`;
}

/** An attribute whose value is `false` or missing is left out, and `true` is one with no value. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  let text = '';
  strings.forEach((part, index) => {
    const attribute = index < values.length && ATTRIBUTE.exec(part);
    text += attribute
      ? part.slice(0, attribute.index) + writeAttribute(attribute[1], values[index])
      : part + write(values[index]);
  });
  return new Html(text);
}

/** An element whose attributes are worked out. Without `content` it has no end tag. */
export function element(tag: string, attributes: Record<string, unknown>, content?: unknown): Html {
  const written = Object.entries(attributes).map(([name, value]) => writeAttribute(name, value));
  const rest = content === undefined ? '' : `${write(content)}</${tag}>`;
  return new Html(`<${tag}${written.join('')}>${rest}`);
}

/** Names apart by spaces, without those that are `false` or empty. */
export const names = (...all: unknown[]): string | undefined =>
  all.filter(Boolean).join(' ') || undefined;
