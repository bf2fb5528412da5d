// Reads the value of a token: what kind it is, and which colour it is in each mode.
const REFERENCE = /var\((--[\w-]+)\)/g;
const LIGHT_DARK = /^light-dark\((.*)\)$/s;

/** Every property takes these, so they say nothing of a token's kind. */
const ANY_KIND = /^(inherit|initial|unset|revert|revert-layer)?$|var\(/;

/** A value with each token that it names replaced by what `valueOf` gives for that token. */
export function resolve(value, valueOf, seen = []) {
  return value.replace(REFERENCE, (reference, name) => {
    const other = !seen.includes(name) && valueOf(name);
    return other ? resolve(other, valueOf, [...seen, name]) : reference;
  });
}

/** A token is not set unless a page sets it, so each one that a value names needs its default. */
export function withFallbacks(value, defaultOf) {
  return value.replace(REFERENCE, (reference, name) =>
    defaultOf(name) ? `var(${name}, ${withFallbacks(defaultOf(name), defaultOf)})` : reference,
  );
}

/** `colour`, `size` or `other`, for a resolved value. */
export function kindOf(value) {
  if (ANY_KIND.test(value)) return 'other';
  if (CSS.supports('color', value)) return 'colour';
  return CSS.supports('padding', value) ? 'size' : 'other';
}

/** What is wrong with a value for a token of some kind, or empty text. */
export function problemWith(value, kind) {
  // The parser would close a bracket itself, but in a style sheet it would swallow the next rules.
  const isWhole = value.split('(').length === value.split(')').length && !/[{}]|\/\*/.test(value);
  if (!isWhole || !CSS.supports('--token', value)) return 'Enter one whole CSS value';
  if (kind === 'colour' && !CSS.supports('color', value)) return 'Enter a colour, such as #2f54d1';
  const isBareNumber = Number(value) && kind === 'size';
  return isBareNumber ? `Add a unit, such as ${value}px` : '';
}

/** The `light` and the `dark` side of a colour, as they are written. */
export function sidesOf(value) {
  const [, pair = ''] = LIGHT_DARK.exec(value) ?? [];
  for (const { index } of pair.matchAll(/,/g)) {
    const light = pair.slice(0, index).trim();
    if (!problemWith(light, 'colour')) return { light, dark: pair.slice(index + 1).trim() };
  }
  return { light: value, dark: value };
}

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** A colour as the `#rrggbb` that a picker needs. The browser works it out, whatever its syntax. */
export function hexOf(colour, scheme) {
  // `currentColor` is inherited already worked out, so the probe needs a parent that has the page's
  // text colour in this mode.
  const page = document.head.appendChild(document.createElement('meta'));
  Object.assign(page.style, { colorScheme: scheme, color: 'var(--ink)' });
  const probe = page.appendChild(document.createElement('meta'));
  probe.style.color = colour;
  // A picker has no transparency, so the colour is shown as it would be on the page.
  for (const layer of [scheme === 'dark' ? '#000' : '#fff', getComputedStyle(probe).color]) {
    canvas.fillStyle = layer;
    canvas.fillRect(0, 0, 1, 1);
  }
  page.remove();
  const channels = [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
