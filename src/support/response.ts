// Tells a `Response` that has failed, and whether its request may have arrived all the same.
import { isRecord } from './data.js';

/** A failure after which nobody knows whether the server has taken the answers. */
export class UnknownOutcome extends Error {}

/** A gateway answers with these when it has passed the request on and heard nothing useful back. */
const GATEWAY_FAILURES = [502, 504];

/** It asks for no class, since another realm or a polyfill has a `Response` of its own. */
export const isResponse = (value: unknown): value is Response =>
  isRecord(value) && typeof value.ok === 'boolean' && typeof value.json === 'function';

/** `fetch` resolves whatever the status, so a handler that passes on its result may have failed. */
export function throwIfFailed<T>(result: T): T {
  if (!isResponse(result) || result.ok) return result;
  // After a redirect the status may be that of the next page, and say nothing of the request.
  const isUnknown = result.redirected || GATEWAY_FAILURES.includes(result.status);
  throw new (isUnknown ? UnknownOutcome : Error)(`HTTP ${result.status}`);
}
