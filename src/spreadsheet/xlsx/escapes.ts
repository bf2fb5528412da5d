// Text as a workbook holds it. What XML cannot carry is spelt `_x000D_`.

const SPELT = /_x([\da-f]{4})_/gi;
/* eslint-disable no-control-regex -- they are what XML cannot carry */
/** Those characters, and a `_` that would be taken for the start of such a spelling. */
const TO_SPELL = /[\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}]|_(?=[xX][\da-fA-F]{4})/gu;
/* eslint-enable no-control-regex */
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

export const unescapeText = (text: string): string =>
  text.includes('_')
    ? text.replace(SPELT, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : text;

const spell = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** For the text of an element or of an attribute. */
export const escapeText = (text: string): string =>
  text.replace(TO_SPELL, spell).replace(/[<>&"]/g, (character) => ENTITIES[character]);
