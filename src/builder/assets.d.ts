// These modules are made by the build, in scripts/builder-bundles.mjs.
declare module '#builder/themes' {
  /** The CSS of each theme, by its name. */
  export const THEMES: Record<string, string>;
}

declare module '#builder/runtime' {
  /** All of Formloom as the text of one module. */
  export const RUNTIME: string;
}
