// Language tags: how a given one is understood, and which others stand in for it.

/** A server may take its locale from each request, so nothing is kept for more than this many. */
const MAX_CACHED = 200;

/**
 * A tag that `Intl` accepts. A page's `lang` may be empty or misspelt, and a server's is often
 * `pt_BR`.
 */
export function canonicalLocale(locale: string | null | undefined, fallback = 'en'): string {
  try {
    return Intl.getCanonicalLocales(locale?.replaceAll('_', '-'))[0] ?? fallback;
  } catch {
    return fallback;
  }
}

/**
 * Remembers what `make` gives for each locale, since `Intl` is slow. `make` gets the canonical tag.
 */
export function perLocale<T>(make: (locale: string) => T): (locale: string) => T {
  const known = new Map<string, T>();
  return (locale) => {
    if (known.size > MAX_CACHED) known.clear();
    if (!known.has(locale)) known.set(locale, make(canonicalLocale(locale)));
    return known.get(locale) as T;
  };
}

/** Where to look for a reader's words, best first: `zh-Hant-TW`, `zh-Hant`, `zh`. */
export const lookupOrder = perLocale((locale) =>
  locale
    .split('-')
    .map((_, dropped, subtags) => subtags.slice(0, subtags.length - dropped).join('-')),
);
