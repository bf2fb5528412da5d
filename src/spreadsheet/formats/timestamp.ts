// Reads the moments that programs write, and people do not: timestamps and serial numbers.
import { MAX_DATE_LENGTH } from '../../formatters/day.js';
import { fromSerial } from '../serial.js';

/** `Z`, `UTC`, `+01`, `-05:00` or `GMT+0100 (CET)`, after a time. */
const ZONE =
  /(?<=\d[:.]\d\d(?:[.,]\d+)?(?: ?[AP]M)?) ?(?:Z|(?:UTC|GMT)? ?[-+]\d\d(?::?\d\d)?|UTC|GMT)(?: \(.*\))?$/;
/** What follows the seconds. SQL Server puts a colon before it. */
const FRACTION = /(?<=[ T]\d\d?[:.]\d\d[:.]\d\d|^\d\d?:\d\d:\d\d)[.,:](\d{1,9})(?=(?: ?[AP]M)?$)/;
const DB2 = /^(\d{4}-\d\d-\d\d)-(\d\d)\.(\d\d)\.(\d\d)/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)T?(\d\d)(\d\d)(\d\d)(Z?)$/;
/** Seconds or milliseconds since 1970, from 2001 to 2033. */
const UNIX = /^(1\d{9})(\d{3})?$/;
/** Days since 1900, from 1927 to 2099. A smaller number is more likely a year or a count. */
const SERIAL = /^\d{5}([.,]\d+)?$/;
const LAST_SERIAL = 73_050;
/** What no day alone has. */
const CLOCK = /\d:\d|[ T]\d\d?\.\d\d(\.\d\d)?( ?[AP]M)?$/i;
const MIDNIGHT = /[ T](0?0[:.]00([:.]00)?|12[:.]00([:.]00)? ?AM)$/i;

export interface Timestamp {
  /** The day and the time, with no zone and no fraction of a second. */
  text: string;
  /** As a value has them: `.250`, or nothing. */
  milliseconds: string;
  hasZone: boolean;
}

function spellOut(cell: string): string {
  const [, seconds, milliseconds = '0'] = UNIX.exec(cell) ?? [];
  if (seconds) return new Date(Number(seconds) * 1000 + Number(milliseconds)).toISOString();
  const serial = SERIAL.test(cell) ? Number(cell.replace(',', '.')) : Infinity;
  if (serial <= LAST_SERIAL) return fromSerial(serial) ?? cell;
  return cell.replace(DB2, '$1 $2:$3:$4').replace(COMPACT, '$1-$2-$3 $4:$5:$6$7');
}

export function splitTimestamp(cell: string): Timestamp {
  const whole = spellOut(cell);
  // The end of `01.02-03` or `2026.03-04` is no offset.
  const local = /\d:\d|[ T]\d+\.\d+\.\d/.test(whole) ? whole.replace(ZONE, '') : whole;
  const digits = (FRACTION.exec(local)?.[1] ?? '').slice(0, 3);
  return {
    text: local.replace(FRACTION, ''),
    milliseconds: Number(digits) ? `.${digits}` : '',
    hasZone: local !== whole,
  };
}

export const hasZone = (cell: string): boolean =>
  cell.length <= MAX_DATE_LENGTH && splitTimestamp(cell).hasZone;

/** Spreadsheets and databases write a day as its midnight, which is no time of day. */
export function hasTimeOfDay(cell: string): boolean {
  if (cell.length > MAX_DATE_LENGTH || /^\d{4}-\d\d-\d\d$/.test(cell)) return false;
  const { text } = splitTimestamp(cell);
  return CLOCK.test(text) && !MIDNIGHT.test(text);
}
