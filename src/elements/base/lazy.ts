export interface Lazy<Module> {
  /** The module, once it has loaded. */
  module?: Module;
  /** Gives nothing once it has loaded, so that later uses need not wait a turn. */
  load(): Promise<unknown> | undefined;
}

export function lazy<Module>(importer: () => Promise<Module>): Lazy<Module> {
  const holder: Lazy<Module> = {
    load: () => (holder.module ? undefined : importer().then((module) => (holder.module = module))),
  };
  return holder;
}

/** Waits for whichever of some loads are under way. */
export const allOf = (...loads: unknown[]): Promise<unknown> | undefined =>
  loads.some((load) => load instanceof Promise) ? Promise.all(loads) : undefined;
