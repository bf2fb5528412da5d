// Stands in for `server/for-bindings.ts` in a browser, which is sent the plain form and draws none.
import type { PlainForm, RootSettings } from '../server/for-bindings.js';

export const plainFormOf = (_settings: RootSettings): PlainForm | undefined => undefined;
