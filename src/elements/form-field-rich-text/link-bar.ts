// The bar in which the person gives a link its address.
import { html, nothing } from 'lit';
import type { ControlHost } from '../popup/host.js';
import { isComposing } from '../shared/dom.js';
import type { StringKey } from '../shared/strings.js';
import { safeAddress } from './schema.js';

interface LinkTarget {
  focus(): void;
  /** With no address, the link is taken off. */
  link(href: string | undefined): void;
}

const HAS_SCHEME = /^[a-z][a-z+-]*:/i;
const LOOKS_LIKE_EMAIL = /^[^/]+@/;

/** The engine's own message, which is not among the elements' keys. */
const NOT_AN_ADDRESS = 'typeMismatch.url' as StringKey;

function withScheme(text: string): string {
  if (HAS_SCHEME.test(text)) return text;
  return LOOKS_LIKE_EMAIL.test(text) ? `mailto:${text}` : `https://${text}`;
}

export class LinkBar {
  readonly #host: ControlHost<string>;
  readonly #target: LinkTarget;
  /** The address that it opened with; nothing while it is closed. */
  #address: string | undefined;

  constructor(host: ControlHost<string>, target: LinkTarget) {
    this.#host = host;
    this.#target = target;
  }

  async open(address: string): Promise<void> {
    this.#address = address;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    this.#input?.focus();
  }

  render(): unknown {
    if (this.#address === undefined) return nothing;
    const host = this.#host;
    return html`<div part="link-bar" class="address">
      <input
        part="link-input"
        inputmode="url"
        dir="ltr"
        placeholder="https://"
        aria-label=${host.say('text.link')}
        .value=${this.#address}
        @keydown=${this.#onKey}
      />
      <button type="button" part="button link" class="link" @click=${this.#apply}>
        ${host.say('ui.done')}
      </button>
    </div>`;
  }

  get #input(): HTMLInputElement | null {
    return this.#host.renderRoot.querySelector('.address input');
  }

  #close(): void {
    this.#address = undefined;
    this.#target.focus();
    this.#host.requestUpdate();
  }

  readonly #apply = (): void => {
    const host = this.#host;
    const input = this.#input;
    if (!input) return;
    const text = input.value.trim();
    const href = safeAddress(withScheme(text));
    const refusal = host.say(NOT_AN_ADDRESS, { label: host.say('text.link') });
    input.setCustomValidity(text && !href ? refusal : '');
    if (!input.reportValidity()) return;
    this.#close();
    this.#target.link(href);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    // No key in here is meant for the form or the dialog around the field.
    event.stopPropagation();
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter') this.#apply();
    else this.#close();
  };
}
