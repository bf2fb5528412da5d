// Decodes bytes by the name of an encoding, including those that `TextDecoder` lacks or gets wrong.
import { own } from '../../support/data.js';

const FIRST_HIGH = 0x80;

/** The characters from 0x80 on. Any byte past the end of its table is as in Latin-1. */
const TABLES: Record<string, string> = {
  // Some versions of Node decode these as Latin-1 control characters.
  'windows-1252': '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ',
  // What Excel saves as "CSV (MS-DOS)", in Western and in Central Europe.
  ibm850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ibm852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
    '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
};

/** The usual name for any label of an encoding, or nothing if it is not known. */
export function nameOfEncoding(label: string): string | undefined {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^cp-?(?=85[02]$)/, 'ibm');
  if (own(TABLES, name)) return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

function decodeByTable(table: string, bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let at = 0; at < units.length; at++) {
    const place = units[at] - FIRST_HIGH;
    if (place >= 0 && place < table.length) units[at] = table.charCodeAt(place);
  }
  return new TextDecoder('utf-16le').decode(units);
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const table = own(TABLES, encoding);
  return table ? decodeByTable(table, bytes) : new TextDecoder(encoding).decode(bytes);
}
