// Code that loads on first use, and is asked for again after a failure.
import { describe } from './data.js';

export interface Lazy<Module> {
  /** The module, once it has loaded. */
  module?: Module;
  /** Gives nothing once it has loaded, so that later uses need not wait a turn. */
  load(): Promise<unknown> | undefined;
}

/**
 * Firefox remembers a failed `import()` until the page is reloaded, but takes the same file under
 * another query for a new one. Only the error tells the address that the bundler gave the file.
 */
async function importAfresh(error: unknown, attempt: number, name: PropertyKey): Promise<unknown> {
  const address = /imported module: (https?:\S+)$/.exec(describe(error))?.[1];
  if (!address) throw error;
  const url = new URL(address);
  url.searchParams.set('attempt', `${attempt}`);
  const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
  // The file that failed may be one that the wanted module imports.
  if (!(name in module)) throw error;
  return module;
}

/**
 * A module that is loaded this way should import nothing else that loads late, or Firefox may
 * remember the failure of that. Give what several of them share a `lazy` of its own.
 *
 * @param name - One of the module's exports, to know it by.
 */
export function lazy<Module>(importer: () => Promise<Module>, name: keyof Module): Lazy<Module> {
  let failures = 0;
  let loading: Promise<void> | undefined;

  async function load(): Promise<void> {
    try {
      const retry = (error: unknown) => importAfresh(error, failures, name) as Promise<Module>;
      holder.module = await (failures ? importer().catch(retry) : importer());
    } catch (error) {
      failures++;
      throw error;
    }
  }

  const holder: Lazy<Module> = {
    load() {
      if (holder.module) return undefined;
      loading ??= load().finally(() => {
        loading = undefined;
      });
      return loading;
    },
  };
  return holder;
}

/** Waits for whichever of some loads are under way. */
export const allOf = (...loads: unknown[]): Promise<unknown> | undefined =>
  loads.some((load) => load instanceof Promise) ? Promise.all(loads) : undefined;
