import { toFormData } from '../../engine/index.js';
import { isPlain, isRecord } from '../../engine/support/data.js';

export interface PostTarget {
  action: string;
  method?: string;
  enctype?: string;
}

/** Names each value as HTML forms do by convention: `people[0][name]`. */
function flatten(value: unknown, name = ''): [string, string | File][] {
  if (Array.isArray(value))
    return value.flatMap((item, index) =>
      flatten(item, isPlain(item) || Array.isArray(item) ? `${name}[${index}]` : name),
    );
  if (isPlain(value))
    return Object.entries(value).flatMap(([key, item]) => flatten(item, name ? `${name}[${key}]` : key));
  return [[name, value instanceof File ? value : `${value ?? ''}`]];
}

const hasFile = (value: unknown): boolean =>
  value instanceof Blob || (typeof value === 'object' && !!value && Object.values(value).some(hasFile));

const toQuery = (value: unknown): URLSearchParams =>
  new URLSearchParams(flatten(value).map(([name, item]) => [name, typeof item === 'string' ? item : item.name]));

function toBody(value: unknown, enctype: string): BodyInit {
  if (enctype === 'application/x-www-form-urlencoded') return toQuery(value);
  if (enctype !== 'multipart/form-data') {
    if (hasFile(value)) throw new Error('files need enctype="multipart/form-data"');
    return new Blob([JSON.stringify(value)], { type: 'application/json' });
  }
  const data = toFormData(value);
  // The plain values at the top are repeated as parts of their own, for servers that do not use `fromFormData`.
  for (const [key, item] of Object.entries(value as object))
    if (typeof item !== 'object' && !data.has(key)) data.append(key, `${item}`);
  return data;
}

/** Sends a valid form. Gives the server's reply if that holds issues, and throws on any other failure. */
export async function post(
  value: unknown,
  locale: string,
  { action, method = 'post', enctype }: PostTarget,
): Promise<unknown> {
  const url = new URL(action, document.baseURI);
  if (!/^https?:$/.test(url.protocol)) throw new Error(`"${action}" is not a web address`);
  if (method.toLowerCase() === 'get') return location.assign(Object.assign(url, { search: `${toQuery(value)}` }));
  const body = toBody(value, enctype ?? (hasFile(value) ? 'multipart/form-data' : 'application/json'));
  const response = await fetch(url, {
    method: method.toUpperCase(),
    body,
    headers: { accept: 'application/json', 'accept-language': locale },
  });
  const reply: unknown = await response.json().catch(() => undefined);
  const issues = isRecord(reply) ? reply.issues : !response.ok && reply;
  const refusal = Array.isArray(issues) && issues.some((issue) => isRecord(issue) && issue.severity !== 'warning');
  if (!response.ok && !refusal) throw new Error(`HTTP ${response.status}`);
  // The submit has to end first, so that its draft is cleared and nothing warns of unsaved changes.
  if (response.redirected && !refusal) setTimeout(() => location.assign(response.url));
  return Array.isArray(issues) ? issues.filter(isRecord) : undefined;
}
