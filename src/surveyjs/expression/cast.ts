// Turns a term into another kind, where it is not of that kind already.
import { isDateValue } from '../../engine/rules/date.js';
import { isMissing, toArray } from '../../support/data.js';
import { quote } from '../problems.js';
import { areEqual, asRead, folded, spellsNumber } from './loose.js';
import { Untranslatable } from './parse.js';
import { MISSING, call, choose, constant, isConstant, isMoment, listOf, not } from './term.js';
import type { Shape, Term } from './term.js';

/** Whether all that it can be is a number, or text that spells one. */
export const isNumeric = ({ kind, options, isNumeric }: Shape): boolean =>
  kind === 'number' || !!isNumeric || (!!options?.length && options.some(spellsNumber));

export function toNumber(term: Term): Term {
  if (term.kind === 'number') return term;
  if (isConstant(term)) {
    const isReadable = spellsNumber(term.value) || typeof term.value === 'boolean';
    return isReadable ? constant(Number(term.value)) : MISSING;
  }
  const isSure = term.isSure && term.kind === 'boolean';
  const scalar = term.kind === 'list' ? call('join', [term]) : term;
  return call('number', [scalar], { kind: 'number', isSure });
}

/** A missing value becomes empty text. */
export function toText(term: Term): Term {
  if (isConstant(term)) return constant(toArray(term.value).join(', '));
  if (term.kind === 'text' && term.isSure) return term;
  return call(term.kind === 'list' ? 'join' : 'text', [term], { kind: 'text', isSure: true });
}

/** As text in which case, and perhaps the space around it, makes no difference. */
export function toFolded(term: Term, trims = true): Term {
  if (typeof term.value === 'string') {
    return constant(trims ? folded(term.value) : term.value.toLowerCase());
  }
  const text = term.kind === 'text' ? term : toText(term);
  if (isConstant(text)) return text;
  return call('lower', [trims ? call('trim', [text]) : text], { kind: 'text' });
}

function toMoment(value: unknown, kind: 'date' | 'datetime' | 'time'): string | undefined {
  const text = `${value}`.trim().replace(' ', 'T');
  const candidates = [text, text.slice(0, 16), text.slice(0, 10), `${text}T00:00`];
  return candidates.find((candidate) => isDateValue(candidate, kind));
}

/** A value as a field of some shape holds it. Gives nothing where it cannot. */
export function fitValue(value: unknown, shape: Shape): unknown {
  const { kind, options, item = {} } = shape;
  if (kind === 'list') {
    const items = toArray(value).map((one) => fitValue(one, item));
    return items.includes(undefined) ? undefined : [...new Set(items)];
  }
  if (options) {
    return options.includes(value) ? value : options.find((option) => areEqual(option, value));
  }
  if (!kind) return value;
  if (typeof value === 'object' || kind === 'object') return undefined;
  if (kind === 'number') return spellsNumber(value) ? Number(value) : undefined;
  if (kind === 'boolean') return [true, false].find((option) => areEqual(option, value));
  return kind === 'text' ? `${value}` : toMoment(value, kind);
}

/** A term as the value of a field of some shape. */
export function fitTerm(term: Term, shape: Shape): Term {
  if (isConstant(term)) {
    const value = isMissing(term.value) ? null : fitValue(term.value, shape);
    if (value === undefined) throw new Untranslatable(`the field cannot hold ${quote(term.value)}`);
    return constant(value);
  }
  if (term.branches) {
    const [test, yes, no] = term.branches;
    return choose(test, fitTerm(yes, shape), fitTerm(no, shape));
  }
  const { kind } = shape;
  if (!kind || !term.kind || kind === term.kind) return term;
  if (kind === 'list') return choose(term, listOf([term]), MISSING);
  if (kind === 'number') return toNumber(term);
  if (kind === 'boolean') return not(not(term));
  if (kind === 'text') return isMoment(term) ? term : toText(term);
  if (kind === 'object' || (!isMoment(term) && term.kind !== 'text')) {
    throw new Untranslatable(`the field holds no ${term.kind}`);
  }
  return term;
}

/** A term as SurveyJS stores it: an answer that spells a number has been read as that number. */
export function asStored(term: Term): Term {
  if (term.branches) {
    const [test, yes, no] = term.branches;
    return choose(test, asStored(yes), asStored(no));
  }
  const isCount = term.isNumeric || term.options?.every((one) => typeof asRead(one) === 'number');
  return term.kind === 'text' && isCount && !isConstant(term) ? toNumber(term) : term;
}
