// Reads the body of a request, up to a limit, and the state that a plain form has sent in it.
import { limitsOf, exceeds } from '../support/limits.js';
import { isRecord } from '../support/data.js';
import type { State } from '../plain/state.js';

export const USUAL_MAX_BYTES = 10_000_000;
/** Each answer that travels in a plain form becomes a field of a live one. */
const MOST_CARRIED = 50_000;

/** Why a request is not read, with the status that says so. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

async function bytesOf({ headers, body }: Request, maxBytes: number): Promise<Blob> {
  const tooLarge = new Refusal(413, `it is larger than ${maxBytes} bytes`);
  if (Number(headers.get('content-length')) > maxBytes) throw tooLarge;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = body?.getReader();
  let size = 0;
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    // To cancel the stream would close the connection, and the refusal would never arrive.
    if (size > maxBytes) throw tooLarge;
    chunks.push(next.value);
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
    const body = new Response(await bytesOf(request, maxBytes), {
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
