// Which addresses a definition may link to, and take pictures from.

const LINK_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:'];
const IMAGE_SCHEMES = ['http:', 'https:'];
/** SVG is left out, since it can hold a script. */
const INLINE_IMAGE = /^data:image\/(png|jpeg|gif|webp)[;,]/i;

/** As a browser reads it, which passes over tabs and line breaks. A relative address is `https:`. */
function schemeOf(address: string): string {
  try {
    return new URL(address, 'https://relative.invalid').protocol;
  } catch {
    return '';
  }
}

export const isSafeLink = (address: string): boolean => LINK_SCHEMES.includes(schemeOf(address));

export const isSafeImage = (address: unknown): address is string =>
  typeof address === 'string' &&
  !!address &&
  (IMAGE_SCHEMES.includes(schemeOf(address)) || INLINE_IMAGE.test(address));

/** Half of a surrogate pair would make `encodeURIComponent` throw. */
export const encodeValue = (value: unknown): string =>
  encodeURIComponent(`${value}`.replace(/\p{Cs}/gu, '\uFFFD'));
