// Random ids. `crypto.randomUUID` is missing on a page that is not served securely.

/** 128 bits as hexadecimal text. */
export const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(4))]
    .map((part) => part.toString(16).padStart(8, '0'))
    .join('');
