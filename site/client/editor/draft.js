// The theme that is being edited: the tokens, their values in the chosen theme, and the changes.
import { kindOf, problemWith, resolve, withFallbacks } from './values.js';

const KEY = 'formloom-site-theme';

function storedEntries() {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(KEY)));
  } catch {
    return new Map();
  }
}

/** It fires `change`. What is entered lasts as long as the tab, through visits to other pages. */
export class ThemeDraft extends EventTarget {
  theme = 'default';
  #defaults;
  #themeValues = new Map();
  #entered = storedEntries();

  /** @param tokens The `cssProperties` of the manifest. */
  constructor(tokens) {
    super();
    const defaults = new Map(tokens.map((token) => [token.name, token.default ?? '']));
    this.#defaults = defaults;
    this.tokens = tokens.map(({ name, description }) => ({
      name,
      description,
      kind: kindOf(resolve(defaults.get(name), (other) => defaults.get(other))),
    }));
  }

  /** Starts from a theme, given the values that it sets by token. */
  startFrom(theme, values) {
    this.theme = theme;
    this.#themeValues = values;
    this.#changed();
  }

  /** The value of a token before any change. */
  base(name) {
    return this.#themeValues.get(name) || this.#defaults.get(name);
  }

  /** What stands in a token's box, right or wrong. */
  text(name) {
    return this.#entered.get(name) ?? this.base(name);
  }

  /** What is wrong with the text that was entered for a token, or empty text. */
  problem({ name, kind }) {
    const value = this.#entered.get(name)?.trim();
    return value ? problemWith(value, kind) : '';
  }

  /** The value that a token has in the preview, as it is written. */
  value(name) {
    const entered = this.#entered.get(name)?.trim();
    const token = this.tokens.find((it) => it.name === name);
    return entered && token && !this.problem(token) ? entered : this.base(name);
  }

  /** The tokens that differ from the theme, each with its `value` for a style sheet. */
  get changes() {
    const defaultOf = (name) => this.#defaults.get(name);
    return this.tokens
      .filter(({ name }) => this.value(name) !== this.base(name))
      .map((token) => ({ ...token, value: withFallbacks(this.value(token.name), defaultOf) }));
  }

  /** A value with the tokens that it names worked out. */
  resolve(value) {
    return resolve(value, (name) => this.value(name));
  }

  enter(name, text) {
    this.#entered.set(name, text);
    this.#changed();
  }

  /** Takes back the change to one token, or with no name to all. */
  reset(name) {
    if (name) this.#entered.delete(name);
    else this.#entered.clear();
    this.#changed();
  }

  #changed() {
    try {
      sessionStorage.setItem(KEY, JSON.stringify([...this.#entered]));
    } catch {
      // Without storage, the changes last as long as the page.
    }
    this.dispatchEvent(new Event('change'));
  }
}
