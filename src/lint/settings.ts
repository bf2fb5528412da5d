// Checks the insides of the built-in types' own properties, which the engine takes on trust.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { findPath } from '../engine/definition/references.js';
import { Path } from '../engine/path/path.js';
import { isDateValue } from '../engine/rules/date.js';
import { isRecord, type Values } from '../support/data.js';
import { mask } from '../formatters/mask.js';
import { hasBuiltInType, type Check } from './check.js';
import { problemIn, type Report } from './problems.js';
import { show, unknownName } from './wording.js';

/** `Intl` ignores an option that it does not know. */
const NUMBER_FORMAT =
  `compactDisplay currency currencyDisplay currencySign localeMatcher maximumFractionDigits
  maximumSignificantDigits minimumFractionDigits minimumIntegerDigits minimumSignificantDigits notation
  numberingSystem roundingIncrement roundingMode roundingPriority signDisplay style trailingZeroDisplay unit
  unitDisplay useGrouping`.split(/\s+/);
const DATE_FORMAT =
  `calendar dateStyle day dayPeriod era formatMatcher fractionalSecondDigits hour hour12 hourCycle
  localeMatcher minute month numberingSystem second timeStyle timeZone timeZoneName weekday year`.split(
    /\s+/,
  );

const BOUNDS = [
  ['minItems', 'maxItems'],
  ['minRows', 'maxRows'],
];

function checkNames(record: Values, known: string[], kind: string, report: Report): void {
  for (const name of Object.keys(record)) {
    if (!known.includes(name)) report(unknownName(kind, name, known));
  }
}

/** Reports a path that leads to no field. */
export function checkPath(from: CompiledField, path: string, name: string, report: Report): void {
  try {
    findPath(from, Path.parse(path));
  } catch (error) {
    report(`${name} leads nowhere: ${problemIn(error)}`);
  }
}

const checkFormat: Check = ({ compiled, report }) => {
  const { format } = compiled.spec;
  if (!format) return;
  checkNames(
    format,
    compiled.type.writtenAs === 'date' ? DATE_FORMAT : NUMBER_FORMAT,
    'property of "format"',
    report,
  );
  for (const style of ['currency', 'unit']) {
    if (format[style] && format.style !== style) {
      report(`the "${style}" of "format" shows only with "style": "${style}"`);
    }
  }
};

const checkFormatter: Check = ({ compiled, report }) => {
  const { formatter } = compiled.spec;
  if (!isRecord(formatter) || typeof formatter.format === 'function') return;
  checkNames(formatter, ['mask'], 'property of "formatter"', report);
  // It throws on a mask that has no place to type, which would otherwise show only when the field
  // is drawn.
  if (typeof formatter.mask === 'string') mask(formatter.mask);
  else report('"formatter" needs a "mask", as text');
};

const isDay = (value: unknown): value is string => typeof value === 'string' && isDateValue(value);

function isUnavailableEntry(entry: unknown): boolean {
  if (isRecord(entry)) return isDay(entry.from) && isDay(entry.to) && entry.from <= entry.to;
  return isDay(entry) || [0, 1, 2, 3, 4, 5, 6].includes(entry as number);
}

const checkUnavailable: Check = ({ compiled, report }) => {
  const { unavailable } = compiled.spec;
  if (!Array.isArray(unavailable)) return;
  unavailable.forEach((entry) => {
    if (isRecord(entry)) checkNames(entry, ['from', 'to'], 'property of a range of days', report);
    if (isUnavailableEntry(entry)) return;
    report(
      `${show(entry)} in "unavailable" is not an ISO day, a range of such days, or a weekday from 0 to 6`,
    );
  });
};

const checkAccept: Check = ({ compiled, report }) => {
  const accept: string = compiled.spec.accept ?? '';
  for (const wanted of accept.split(/[\s,]+/)) {
    if (!wanted || wanted[0] === '.' || wanted.includes('/')) continue;
    report(
      `${show(wanted)} in "accept" fits no file: write an ending such as ".pdf", or a type such as "image/*"`,
    );
  }
};

const checkPattern: Check = ({ compiled, report }) => {
  if (/^\/\^.*\/[a-z]*$|^\/.*\$\/[a-z]*$/.test(compiled.spec.pattern ?? '')) {
    report('"pattern" is written without the slashes of a regular expression');
  }
};

const checkBounds: Check = ({ compiled: { spec, type }, report }) => {
  for (const [low, high] of BOUNDS) {
    if (spec[low] > spec[high]) report(`"${low}" is more than "${high}"`);
  }
  const holdsOne = type.properties?.multiple && !spec.multiple;
  if (holdsOne && spec.minItems > 1) report('"minItems" needs "multiple"');
  if (holdsOne && spec.maxItems > 1 && type.properties?.options) {
    report('"maxItems" needs "multiple"');
  }
};

const checkFooter: Check = ({ compiled, report }) => {
  const columns = compiled.children[0]?.byKey;
  if (!compiled.spec.footer || !compiled.parent || !columns) return;
  for (const [column, path] of Object.entries(compiled.spec.footer)) {
    if (!columns.has(column)) report(unknownName('column in "footer"', column, columns.keys()));
    checkPath(compiled.parent, path as string, `the footer of ${show(column)}`, report);
  }
};

/** What the elements would pass over in silence. */
const checkLook: Check = ({ compiled: { spec, shape }, report }) => {
  for (const name of spec.part?.match(/\S+/g) ?? []) {
    if (!/^[\p{L}_][\p{L}\d_-]*$/u.test(name)) {
      report(`${show(name)} in "part" is no CSS name: use letters, digits and hyphens`);
    } else if (name.startsWith('is-')) {
      report(`${show(name)} in "part" reads as a state: choose a name without "is-"`);
    }
  }
  if ((spec.collapsible || spec.collapsed) && !spec.title && shape === 'layout') {
    report('a section needs a "title" to be collapsible');
  }
};

export const checkSettings: Check = (subject) => {
  if (!hasBuiltInType(subject.compiled)) return;
  const checks = [
    checkFormat,
    checkUnavailable,
    checkAccept,
    checkPattern,
    checkBounds,
    checkFooter,
    checkFormatter,
    checkLook,
  ];
  for (const check of checks) check(subject);
};
