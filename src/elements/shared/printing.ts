// Tells elements when the page is being printed, so that they draw what a screen leaves out.
import type { ReactiveControllerHost } from 'lit';

/** A table with more says how many are left out. To lay out more would hang the browser. */
export const MOST_PRINTED_ROWS = 10_000;

const hosts = new Set<ReactiveControllerHost>();
let printing = false;
let isListening = false;

export const isPrinting = (): boolean => printing;

/** The updates are microtasks, and so are done before the browser lays out the paper. */
function setPrinting(isOn: boolean): void {
  if (printing === isOn) return;
  printing = isOn;
  for (const host of hosts) host.requestUpdate();
}

/** Has an element draw again before and after a print, while `isOn`. */
export function followPrinting(host: ReactiveControllerHost, isOn: boolean): void {
  if (isOn) hosts.add(host);
  else hosts.delete(host);
  if (isListening) return;
  isListening = true;
  addEventListener('beforeprint', () => setPrinting(true));
  addEventListener('afterprint', () => setPrinting(false));
  // A tool that makes a PDF may only switch the medium.
  const medium = globalThis.matchMedia?.('print');
  if (!medium) return;
  medium.addEventListener('change', () => setPrinting(medium.matches));
  printing = medium.matches;
}
