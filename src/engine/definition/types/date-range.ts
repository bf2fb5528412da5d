// From one date to another. Each end is a date field of its own, with its own issues.
import { holdsFields } from '../../../support/data.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import type { NodeSpec } from '../spec.js';
import { dates, type DateOptions } from './date.js';

const SHARED = [...Object.keys(dates.properties ?? {}), 'messages', 'showIssues'];

function fieldsFor(written: NodeSpec): NodeSpec[] {
  const end = { type: 'date', ...Object.fromEntries(SHARED.map((name) => [name, written[name]])) };
  const earliest = written.min?.expression ?? JSON.stringify(written.min ?? null);
  return [
    { ...end, key: 'from', required: 'to' },
    { ...end, key: 'to', required: 'from', min: { expression: `max(from, ${earliest})` } },
  ];
}

/** A first and a last date. Its value is `{ from, to }`, and one end asks for the other. */
export const dateRange: Builder<'date-range', OptionsOf<DateOptions>> = declareType('date-range', {
  properties: dates.properties,
  accepts: holdsFields,
  prepare: dates.prepare,
  toLimit: dates.toLimit,
  inWords: ({ from, to }, spec, locale) =>
    [from, to].flatMap((end) => (end ? dates.inWords?.(end, spec, locale) : [])).join(' – '),
  fieldsFor,
  labelKeys: { from: 'range.from', to: 'range.to' },
  shape: 'group',
  asksEach: true,
  writtenAs: 'dates',
});
