// What each built-in function of expressions takes and gives.
import { isDateValue } from '../engine/rules/date.js';
import { own } from '../support/data.js';
import { checkEquality } from './operators.js';
import type { Report } from './problems.js';
import {
  describeValue,
  KIND_NAMES,
  oneOf,
  storedAs,
  UNKNOWN,
  type Kind,
  type Value,
} from './values.js';
import { show } from './wording.js';

/** The kinds that an argument may be of, the usual one first. None means any. */
type Parameter = Kind[];

interface Signature {
  /** As the docs write it. */
  usage: string;
  takes: Parameter[];
  /** How many of the last parameters may be left out. */
  optional?: number;
  /** It takes any number of its one parameter, and lists of it. */
  isVariadic?: boolean;
  /** Without this, it gives one of its arguments. */
  gives?: Kind;
  check?(args: Value[], report: Report): void;
}

const ANYTHING: Parameter = [];
const NUMBER: Parameter = ['number'];
/** A text field may hold an ISO day. */
const DAY: Parameter = ['date', 'text'];
const TEXT: Parameter = ['text', 'date', 'time'];
const LIST: Parameter = ['list'];
const SEQUENCE: Parameter = ['list', 'text', 'date', 'time'];
const ORDERED: Parameter = ['number', 'date', 'time', 'text'];

const itemsOf = (value: Value): Value => (value.kind === 'list' ? (value.item ?? UNKNOWN) : value);

function checkDays(args: Value[], report: Report): void {
  for (const constant of args.flatMap(({ constants }) => constants ?? [])) {
    const isFaulty =
      typeof constant === 'string' && constant && !isDateValue(constant.slice(0, 10));
    if (isFaulty) report(`${show(constant)} is not a date in ISO form`);
  }
}

function checkIncludes([whole, part]: Value[], report: Report): void {
  if (whole.kind === 'list') checkEquality(itemsOf(whole), part, report);
  else if (whole.kind === 'text' && part.kind && storedAs(part.kind) !== 'text') {
    report(`${describeValue(whole)} never includes ${describeValue(part)}`);
  }
}

function checkComparable(args: Value[], report: Report): void {
  const number = args.find(({ kind }) => kind === 'number');
  const other = args.find(({ kind }) => kind && storedAs(kind) === 'text');
  if (number && other) {
    report(`${describeValue(number)} cannot be compared with ${describeValue(other)}`);
  }
}

const MOVES_DATE: Omit<Signature, 'usage'> = {
  takes: [DAY, NUMBER],
  gives: 'date',
  check: checkDays,
};

export const SIGNATURES: Record<string, Signature> = {
  get: { usage: 'get(path)', takes: [['text']] },
  context: { usage: 'context(name)', takes: [['text']] },
  sum: { usage: 'sum(values)', takes: [NUMBER], isVariadic: true, gives: 'number' },
  min: { usage: 'min(values)', takes: [ORDERED], isVariadic: true, check: checkComparable },
  max: { usage: 'max(values)', takes: [ORDERED], isVariadic: true, check: checkComparable },
  round: { usage: 'round(x, places?)', takes: [NUMBER, NUMBER], optional: 1, gives: 'number' },
  abs: { usage: 'abs(x)', takes: [NUMBER], gives: 'number' },
  floor: { usage: 'floor(x)', takes: [NUMBER], gives: 'number' },
  ceil: { usage: 'ceil(x)', takes: [NUMBER], gives: 'number' },
  empty: { usage: 'empty(x)', takes: [ANYTHING], gives: 'boolean' },
  len: { usage: 'len(x)', takes: [SEQUENCE], gives: 'number' },
  includes: {
    usage: 'includes(whole, part)',
    takes: [SEQUENCE, ANYTHING],
    gives: 'boolean',
    check: checkIncludes,
  },
  count: { usage: 'count(values)', takes: [ANYTHING], isVariadic: true, gives: 'number' },
  avg: { usage: 'avg(values)', takes: [NUMBER], isVariadic: true, gives: 'number' },
  sumIf: { usage: 'sumIf(values, flags)', takes: [LIST, LIST], gives: 'number' },
  pow: { usage: 'pow(x, exponent)', takes: [NUMBER, NUMBER], gives: 'number' },
  number: { usage: 'number(x)', takes: [ANYTHING], gives: 'number' },
  text: { usage: 'text(x)', takes: [ANYTHING], gives: 'text' },
  join: { usage: 'join(list, separator?)', takes: [LIST, TEXT], optional: 1, gives: 'text' },
  lower: { usage: 'lower(text)', takes: [TEXT], gives: 'text' },
  upper: { usage: 'upper(text)', takes: [TEXT], gives: 'text' },
  trim: { usage: 'trim(text)', takes: [TEXT], gives: 'text' },
  startsWith: { usage: 'startsWith(text, start)', takes: [TEXT, TEXT], gives: 'boolean' },
  endsWith: { usage: 'endsWith(text, end)', takes: [TEXT, TEXT], gives: 'boolean' },
  rowNumber: { usage: 'rowNumber()', takes: [], gives: 'number' },
  addDays: { usage: 'addDays(date, days)', ...MOVES_DATE },
  addMonths: { usage: 'addMonths(date, months)', ...MOVES_DATE },
  addYears: { usage: 'addYears(date, years)', ...MOVES_DATE },
  today: { usage: 'today()', takes: [], gives: 'date' },
  daysBetween: {
    usage: 'daysBetween(from, to)',
    takes: [DAY, DAY],
    gives: 'number',
    check: checkDays,
  },
  yearsBetween: {
    usage: 'yearsBetween(from, to)',
    takes: [DAY, DAY],
    gives: 'number',
    check: checkDays,
  },
};

/** Why `count` arguments are too few or too many, if they are. */
function countProblem(
  { usage, takes, optional = 0, isVariadic }: Signature,
  count: number,
): string | undefined {
  if (count < takes.length - optional) return `${usage} is missing an argument`;
  return count > takes.length && !isVariadic ? `${usage} is given too many arguments` : undefined;
}

/** Checks a call of a built-in function, and tells what it gives. */
export function checkCall(name: string, given: Value[], report: Report): Value {
  const signature = own(SIGNATURES, name);
  if (!signature) return UNKNOWN;
  const { usage, takes, isVariadic, gives } = signature;
  const args = isVariadic ? given.map(itemsOf) : given;

  const problem = countProblem(signature, args.length);
  if (problem) report(problem);
  else signature.check?.(args, report);

  args.forEach((arg, index) => {
    const kinds = takes[isVariadic ? 0 : index] ?? ANYTHING;
    if (!arg.kind || !kinds.length || kinds.includes(arg.kind)) return;
    const wanted = kinds === SEQUENCE ? 'text or a list' : KIND_NAMES[kinds[0]];
    report(`${usage} takes ${wanted}, not ${describeValue(arg)}`);
  });
  if (gives) return { kind: gives };
  return isVariadic ? { kind: oneOf(args).kind } : UNKNOWN;
}
