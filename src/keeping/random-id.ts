/**
 * 128 random bits as text. `crypto.randomUUID` is missing on a page that is not served securely.
 */
export const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(4))]
    .map((part) => part.toString(16).padStart(8, '0'))
    .join('');
