// Reads the body of a request, up to a limit, and the state that a plain form has sent in it.
import { limitsOf, exceeds } from '../support/limits.js';
import { isRecord } from '../support/data.js';
import type { State } from '../plain/state.js';

export const USUAL_MAX_BYTES = 10_000_000;
/** Each answer that travels in a plain form becomes a field of a live one. */
const MOST_CARRIED = 50_000;

/** Why a request is not read, with the status that says so. */
export class Refusal extends Error {
  /** Whether it is the bytes of the body that are too many. */
  isOversize = false;
  /** As much of a person's own post as has been read, so that what they typed can be shown again. */
  rest: FormData | undefined;

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** No other site can have a browser say so. */
export const isFromOwnPage = ({ headers }: Request): boolean =>
  headers.get('sec-fetch-site') === 'same-origin';

/** The parts of a multipart body that had come whole before it was cut off. */
async function wholePartsOf(start: Blob, type: string): Promise<FormData | undefined> {
  const boundary = /boundary="?([^";]+)/i.exec(type)?.[1];
  // This encoding has one character for each byte.
  const text = new TextDecoder('latin1').decode(await start.arrayBuffer());
  const end = boundary ? text.lastIndexOf(`\r\n--${boundary}`) : -1;
  if (end < 0) return undefined;
  const closed = new Blob([start.slice(0, end), `\r\n--${boundary}--\r\n`]);
  const body = new Response(closed, { headers: { 'content-type': type } });
  return body.formData().catch(() => undefined);
}

async function bytesOf(request: Request, type: string, maxBytes: number): Promise<Blob> {
  const tooLarge = new Refusal(413, `it is larger than ${maxBytes} bytes`);
  tooLarge.isOversize = true;
  const keepsStart = isFromOwnPage(request) && /^multipart/i.test(type);
  if (!keepsStart && Number(request.headers.get('content-length')) > maxBytes) throw tooLarge;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = request.body?.getReader();
  let size = 0;
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    chunks.push(next.value);
    if (size <= maxBytes) continue;
    if (keepsStart) tooLarge.rest = await wholePartsOf(new Blob(chunks).slice(0, maxBytes), type);
    // To cancel the stream would close the connection, and the refusal would never arrive.
    throw tooLarge;
  }
  return new Blob(chunks);
}

/** Gives the entries of a form, or the value of JSON. */
export async function readBody(request: Request, maxBytes: number): Promise<unknown> {
  if (request.bodyUsed) throw new TypeError('The body of the request has been read already');
  const type = request.headers.get('content-type') ?? '';
  const isJson = /^application\/(.+\+)?json\b/i.test(type);
  if (!isJson && !/^(multipart\/form-data|application\/x-www-form-urlencoded)\b/i.test(type)) {
    throw new Refusal(415, 'it is neither JSON nor the post of a form');
  }
  try {
    const body = new Response(await bytesOf(request, type, maxBytes), {
      headers: { 'content-type': type },
    });
    return await (isJson ? body.json() : body.formData());
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, 'its body is damaged');
  }
}

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function parse(json: unknown): unknown {
  try {
    return JSON.parse(json as string);
  } catch {
    return undefined;
  }
}

/** The language that a plain form was drawn in, from its state. */
export function localeIn(json: unknown): string | undefined {
  const state = parse(json);
  const locale = isRecord(state) && state.locale;
  try {
    return typeof locale === 'string' ? Intl.getCanonicalLocales(locale)[0] : undefined;
  } catch {
    return undefined;
  }
}

export const isTooLargeToCarry = (value: unknown): boolean =>
  exceeds(value, limitsOf({ rows: MOST_CARRIED }, false));

export function readState(json: unknown): State {
  const state = parse(json);
  if (isTooLargeToCarry(state)) {
    throw new Refusal(413, `it has more than ${MOST_CARRIED} answers, or one that is too large`);
  }
  const isSound =
    isRecord(state) &&
    isRecord(state.values) &&
    isRecord(state.texts) &&
    [state.drawn, state.withheld, state.revealed, Object.values(state.texts)].every(isTexts) &&
    (state.step === 'review' || Number.isInteger(state.step));
  if (!isSound) throw new Refusal(400, 'the answers of its earlier pages are damaged');
  return state as object as State;
}
