// How odd a word is in a language. The unit is roughly the natural logarithm of the odds against it,
// so the costs of a word's characters add up, and readings of the same bytes can be compared.
import { ALPHABETS, WIDE_SCRIPTS } from './code-pages.js';
import { decodeAs } from './decoders.js';

const ASCII_LETTER = 3;
const ACCENTED_LETTER = 3.5;
const COMMONEST_LETTER = 2.2;
/** What each place further down an alphabet adds. */
const PER_RANK = 0.1;
const FOREIGN_LETTER = 9;
const MISREAD = 3;
const USUAL_SIGN = 3;
const OTHER_SIGN = 12;
/** A control character, or bytes that the encoding does not have. */
const IMPOSSIBLE = 20;

const KANA = 4.8;
const NARROW_KANA = 4.8;
const COMMONEST_CHARACTER = 5;
const EVERYDAY_CHARACTER = 8;
const RARE_CHARACTER = 14;

const SIGNS = '€£¥°ºª«»‘’“”„–—…§©®™±×µ²³½¼¾·•¿¡´№₪₫،؟׳״\xa0';

/** What words do not do, with the cost of each time. */
const ODD_PATTERNS: [RegExp, number][] = [
  // A capital inside a word.
  [/\p{Ll}(?=\p{Lu})|\p{Lu}{2}(?=\p{Ll})/gu, 5],
  // A sign inside a word, or one before it that belongs to a number.
  [/(?<=\p{L})[^\p{L}\p{M}’´·׳״\xa0、。・（）](?=\p{L})|[€£¥°±§©®™½¼¾²³•](?=\p{L}{2})/gu, 7],
  [/(?<=\p{L})[€£¥±§¿¡«„‘½¼¾•]|^[»”ºª]\p{L}|\p{L}{3}[ºª³]/gu, 5],
  [/[…”»](?=\p{L})|^[–—]\p{Ll}|\p{Ll}[‘“](?=\p{L})/gu, 4],
  // An apostrophe that is not that of `l’été`, `dell’anno` or `it’s`.
  [/(?<=\p{L}{2})(?<!ll|qu)’(?![stdm]$|re$|ve$|ll$)|qu’a$/gu, 3],
  // A run of signs, other than one in quotation marks.
  [/[^\p{L}\p{M}“„«‘\xa0](?=[^\p{L}\p{M}”“»’\xa0])/gu, 4],
  // Two scripts in a word.
  [/[a-zA-Z](?=[^\P{L}\p{sc=Latin}])|[^\P{L}\p{sc=Latin}](?=[a-zA-Z])/gu, 4],
  // A run of accented letters.
  [/[À-ž](?=[À-ž]{2})/g, 3],
  // A word that starts with what can only follow, or goes on after what can only end one.
  [/^[\p{M}ьъыЬЪЫßğĞňةىาะำ]|[ךםןףץςة](?=\p{L})/gu, 6],
  // A table's words mostly have one capital, which tells KOI8-R from Windows-1251.
  [/^[а-яα-ω]/g, 0.7],
  [/[А-ЯΑ-Ω](?=[А-ЯΑ-Ω])/g, 0.5],
];

/** What the letters of other code pages look like when they are read as Western ones. */
const NOT_WESTERN = new RegExp(
  [
    'ñ(?![aeiouáéíóú])|ã(?![oesi])|õ(?!e)|œ(?![ui])|ç(?![aouãõ])|[òìù](?=\\p{L})|[aeo]ò',
    'iæ$|zê|ê[bdgk]|^è.|[aeé]è|^øe|[bpt]øe|ïa|è[aiouk]|ø[aouáí]|â(?![bcglmnpt])|î(?![clmnt])|û(?![clnrt])|(?<![aou])ï',
  ].join('|'),
  'giu',
);
/** The other way round. */
const NOT_CENTRAL = /ăo|ń[aeiouáéíó]|ř[bcdfglmnprstv]|[^aeiouyáéíý]č[mnrs]|ę[nm]/giu;
const MISREADINGS: Record<string, RegExp> = Object.fromEntries([
  ...['fr', 'es', 'pt', 'it', 'da', 'nl'].map((language) => [language, NOT_WESTERN]),
  ...['pl', 'cs', 'sk', 'hr', 'ro'].map((language) => [language, NOT_CENTRAL]),
  // Turkish, as a rule.
  ['is', /.þ|ý$|^ð|ý.*ý/giu],
]);

const everydaySets = new Map<string, Set<string>>();

function everydayIn(language: string): Set<string> {
  const known = everydaySets.get(language);
  if (known) return known;
  const [encoding, from, to] = WIDE_SCRIPTS[language].everyday;
  // With a lower second byte, these two hold their rare additions.
  const lowest = encoding === 'gbk' || encoding === 'euc-kr' ? 0xa1 : 0x40;
  const bytes: number[] = [];
  for (let first = from; first <= to; first++) {
    for (let second = lowest; second < 0xff; second++) bytes.push(first, second, 0x20);
  }
  const set = new Set(decodeAs(encoding, Uint8Array.from(bytes)).match(/\p{Lo}/gu));
  everydaySets.set(language, set);
  return set;
}

function costOfWide(character: string, language: string): number {
  if (WIDE_SCRIPTS[language].commonest.includes(character)) return COMMONEST_CHARACTER;
  if (language === 'ja' && /[ぁ-ヶー]/.test(character)) return KANA;
  if (language === 'ja' && /[ｦ-ﾟ]/.test(character)) return NARROW_KANA;
  const isEveryday = everydayIn(language).has(character) || /[\u3000-】！-～￥]/.test(character);
  return isEveryday ? EVERYDAY_CHARACTER : RARE_CHARACTER;
}

function costOf(character: string, language: string): number {
  if (character < '\x80') return ASCII_LETTER;
  if (/[\p{Cc}\p{Co}\ufffd]/u.test(character)) return IMPOSSIBLE;
  if (language in WIDE_SCRIPTS) return costOfWide(character, language);
  if (SIGNS.includes(character)) return USUAL_SIGN;
  const alphabet = ALPHABETS[language];
  const rank = Math.max(alphabet.indexOf(character), alphabet.indexOf(character.toLowerCase()));
  if (rank < 0) return /\p{L}/u.test(character) ? FOREIGN_LETTER : OTHER_SIGN;
  return alphabet[0] < 'Ͱ' ? ACCENTED_LETTER : COMMONEST_LETTER + rank * PER_RANK;
}

const count = (word: string, pattern: RegExp): number => word.match(pattern)?.length ?? 0;

/** What a word costs in any language, for the order of its characters. */
export const oddnessOfShape = (word: string): number =>
  ODD_PATTERNS.reduce((sum, [pattern, cost]) => sum + cost * count(word, pattern), 0);

/** What its characters cost in one language. */
export function oddnessIn(language: string, word: string): number {
  const misreading = MISREADINGS[language];
  let cost = misreading ? MISREAD * count(word, misreading) : 0;
  for (const character of word) cost += costOf(character, language);
  return cost;
}
