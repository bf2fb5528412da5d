// Connects a `<form-root>` to its draft, without importing the draft's code, which loads late.
import { nothing } from 'lit';
import type { Drafts, View } from '../../keeping/drafts/drafts.js';
import type { DraftStorage } from '../../keeping/drafts/storage.js';
import type { Keeper } from '../../keeping/keeper.js';
import type { DraftHost } from './drafting.js';
import { drafting } from './loaders.js';

/**
 * Ties one `<form-root>` to the draft of its form. The draft belongs to the form, and outlasts the
 * tie.
 */
export class DraftLink {
  readonly #view: View;
  #linked: { keeper: Keeper; drafts: Drafts } | undefined;

  constructor(view: View) {
    this.#view = view;
  }

  update(
    keeper: Keeper | undefined,
    key: string | undefined,
    storage: DraftStorage | undefined,
  ): void {
    const linked = this.#linked;
    if (keeper !== linked?.keeper) this.release();
    else if (linked && !key) linked.drafts.close();
    this.#linked = undefined;
    if (!keeper || !key || !drafting.module) return;
    const drafts = drafting.module.showDraft(keeper, key, storage, this.#view);
    this.#linked = { keeper, drafts };
  }

  release(): void {
    this.#linked?.drafts.hide(this.#view);
    this.#linked = undefined;
  }

  render(host: DraftHost): unknown {
    const linked = this.#linked;
    return linked ? drafting.module?.renderNotices(host, linked.keeper, linked.drafts) : nothing;
  }
}
