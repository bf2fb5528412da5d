// Tells a label that names a thing from one that asks or says something. Only the first kind can
// stand in a sentence such as "Enter {label}". It is a guess, which `shortLabel` overrules.

const MOST_WORDS = 8;
/** For the scripts that put no space between words. */
const MOST_UNSPACED = 15;

/** A question mark anywhere, or the end of a sentence. A full stop may end an abbreviation. */
const PUNCTUATED = /[?？؟¿!！。।]|( \S+){2}\.$| \S{5,}\.$|(か|ください|ます|吗|까|세요|니다)$|^请/u;
const ABBREVIATION = / (no|nr|ref|tel|etc)\.$/i;
const ASKS =
  /^(what|which|who|where|when|why|how|please|enter|choose|select|describe|tell|bitte|veuillez)\s/i;
const SPEAKS = /^(I|Ich|Je|Ik|Я)[ '’]|^J['’]| (I|you|me|we|us|Sie|vous|usted) /;
/** The label of a checkbox is mostly a thing to agree to, unless it is as short as a name. */
const NAME_OF_BOX = /^(?!(accept|agree|send|remember|keep|show|use)\b)\S+(( and| of| &)? \S+)?$/i;

export function isNoun(label: string, isOfBox = false): boolean {
  if (PUNCTUATED.test(label.replace(ABBREVIATION, '')) || ASKS.test(label) || SPEAKS.test(label)) {
    return false;
  }
  if (isOfBox && !NAME_OF_BOX.test(label)) return false;
  const unspaced = label.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/gu) ?? [];
  return label.split(' ').length <= MOST_WORDS && unspaced.length <= MOST_UNSPACED;
}
