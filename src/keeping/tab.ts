// The browser's window. Nothing in this folder reaches for the global one, so that a test can run
// several.
export type Tab = Window & Pick<typeof globalThis, 'BroadcastChannel'>;
