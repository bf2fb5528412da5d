// Which days a date field offers. Days are compared as ISO text, which sorts as they do.
import { getLocalTimeZone, parseDate, today, type CalendarDate } from '@internationalized/date';
import type { NodeSpec } from '../../engine/index.js';
import { isUnavailable } from '../../engine/rules/date.js';

export const localToday = (): CalendarDate => today(getLocalTimeZone());

export const range = (length: number): number[] => [...Array(length).keys()];

const dayOf = (limit: string): string => limit.slice(0, 'YYYY-MM-DD'.length);

/** The nearest day that `min` and `max` allow. */
export function clampDay(day: CalendarDate, { min, max, mode }: NodeSpec): CalendarDate {
  if (mode === 'time') return day;
  if (min && `${day}` < dayOf(min)) return parseDate(dayOf(min));
  if (max && `${day}` > dayOf(max)) return parseDate(dayOf(max));
  return day;
}

export const isOpenDay = (day: CalendarDate, spec: NodeSpec): boolean =>
  clampDay(day, spec) === day && !isUnavailable(`${day}`, spec.unavailable);
