// Chooses the code page of bytes that are not UTF-8: the one in which their words are least odd,
// with a head start for the locale's own.
import { CODE_PAGES, SMALL_LANGUAGES, WRITTEN_LIKE, type CodePage } from './code-pages.js';
import { decodeAs, nameOfEncoding } from './decoders.js';
import { oddnessIn, oddnessOfShape } from './oddness.js';

const WESTERN = 'windows-1252';
const MOST_WORDS = 150;
const LONGEST_WORD = 60;

// Costs, in the unit of oddness.ts.
const OTHER_LANGUAGE = 1;
const SMALL_LANGUAGE = 5.5;
/** For a word of another language than the rest of its file. Lists of names are full of them. */
const LOANWORD = 0.3;
const WESTERN_ABROAD = 2;
const FOREIGN_PAGE = 4;
const RARE_PAGE = 2;
/** How far ahead a page that is not the locale's has to be, to be sure. */
const CLEAR_LEAD = 10;
/** A reading that costs more than this for each byte is no text, even if it is the best. */
const MOST_PER_BYTE = 4.6;

interface Candidate {
  encoding: string;
  text: string;
  language: string;
  /** By the content alone. */
  oddness: number;
  /** With how unlikely the page is in this locale. */
  cost: number;
}

/** The second byte of a wide character can be any from 0x40 on. */
const isInWord = (byte: number): boolean => byte >= 0x40;

/** The different words that have a byte beyond ASCII, with a space after each. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  for (let at = 0; at < bytes.length && words.size < MOST_WORDS; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (isInWord(bytes[start - 1])) start--;
    while (isInWord(bytes[at])) at++;
    words.add(String.fromCharCode(...bytes.subarray(start, Math.min(at, start + LONGEST_WORD))));
  }
  return Uint8Array.from([...words].join(' '), (character) => character.charCodeAt(0));
}

function languageOf(locale: string): string {
  const { language, script } = new Intl.Locale(locale).maximize();
  if (language === 'zh' && script === 'Hant') return 'zh-Hant';
  return language === 'sr' && script === 'Latn' ? 'hr' : (WRITTEN_LIKE[language] ?? language);
}

/** The language that a text is least odd in. A word that the table itself has costs nothing. */
function judge(
  text: string,
  { languages }: CodePage,
  own: string,
  expected: string,
): Pick<Candidate, 'language' | 'oddness'> {
  const handicaps = languages.map((language): number => {
    if (language === own) return 0;
    return SMALL_LANGUAGES.includes(language) ? SMALL_LANGUAGE : OTHER_LANGUAGE;
  });
  const totals = [...handicaps];
  for (const word of text.split(/[ @[-`{-~]+/)) {
    if (word.length > 1 && expected.includes(word.toLowerCase())) continue;
    const costs = languages.map((language) => oddnessIn(language, word));
    const asLoan = LOANWORD + Math.min(...costs.filter((_, at) => handicaps[at] < SMALL_LANGUAGE));
    const shape = oddnessOfShape(word);
    for (const [at, cost] of costs.entries()) totals[at] += shape + Math.min(cost, asLoan);
  }
  const oddness = Math.min(...totals);
  return { language: languages[totals.indexOf(oddness)], oddness };
}

/** Whether most of what is beyond ASCII is UTF-8, which has a few bad bytes. */
function isDamagedUtf8(sample: Uint8Array): boolean {
  const text = decodeAs('utf-8', sample);
  const words = text.split(' ');
  const sound = words.filter((word) => !word.includes('\ufffd') && /[a-z]|.{3}/i.test(word));
  return sound.length * 2 >= words.length;
}

/** @param expected - Words that the file is likely to hold. */
export function guessEncoding(
  bytes: Uint8Array,
  locale: string,
  expected: string,
): { encoding: string; isDoubtful: boolean } {
  const sample = sampleOf(bytes);
  if (isDamagedUtf8(sample)) return { encoding: 'utf-8', isDoubtful: true };
  const language = languageOf(locale);
  const usual = CODE_PAGES.find(({ languages }) => languages.includes(language));
  const own = usual?.encoding ?? WESTERN;
  // Excel for Mac ended its lines with a carriage return alone.
  const isFromMac = bytes.includes(13) && !bytes.includes(10);

  function unlikelinessOf({ encoding, languages, isRare }: CodePage): number {
    if (encoding === own || (isFromMac && encoding.includes('mac'))) return 0;
    if (encoding === WESTERN) return WESTERN_ABROAD;
    const isLocal = languages.includes(usual ? language : 'fr') && isRare;
    return (isLocal ? WESTERN_ABROAD : FOREIGN_PAGE) + (isRare ? RARE_PAGE : 0);
  }

  const known = expected.toLowerCase();
  const candidates = CODE_PAGES.filter(({ encoding }) => nameOfEncoding(encoding))
    .map((page): Candidate => {
      const text = decodeAs(page.encoding, sample);
      const verdict = judge(text, page, language, known);
      const cost = verdict.oddness + unlikelinessOf(page);
      return { encoding: page.encoding, text, ...verdict, cost };
    })
    .sort((a, b) => a.cost - b.cost);
  const [best] = candidates;
  const rivals = candidates.filter(({ text }) => text !== best.text);
  const isAtHome = best.encoding === own && (own === WESTERN || best.language === language);
  const slack = OTHER_LANGUAGE + LOANWORD * best.text.split(' ').length;
  const isAhead = isAtHome
    ? rivals.every(({ oddness }) => oddness >= best.oddness - slack)
    : rivals.every(({ cost }) => cost >= best.cost + CLEAR_LEAD);
  const isText = best.oddness <= MOST_PER_BYTE * sample.length + OTHER_LANGUAGE;
  return { encoding: best.encoding, isDoubtful: !isAhead || !isText };
}
