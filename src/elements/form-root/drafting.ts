// The draft of a `<form-root>`, with its notices. It loads only for a root that has a `draft`.
import { html, nothing, type TemplateResult } from 'lit';
import { addDefaults } from '../../i18n/catalogue.js';
import { Drafts, type View } from '../../keeping/drafts/drafts.js';
import type { DraftStorage } from '../../keeping/drafts/storage.js';
import type { Keeper } from '../../keeping/keeper.js';
import { isolate, renderActions } from '../shared/notices.js';
import type { StringKey } from '../shared/strings.js';
import { DRAFT_STRINGS } from '../strings/draft.js';

addDefaults('en', DRAFT_STRINGS);

export interface DraftHost {
  say(key: StringKey): string;
  reset(): void;
  /** A notice's button goes with its notice, so focus needs somewhere to go. */
  focusFields(): void;
}

type Choice = [label: StringKey, run: () => void];

/** Gives a form's draft the key and the storage of the root that shows it. */
export function showDraft(
  keeper: Keeper,
  key: string,
  storage: DraftStorage | undefined,
  view: View,
): Drafts {
  const current = keeper.drafts as Drafts | undefined;
  if (current?.key === key) {
    current.show(view, storage);
    return current;
  }
  current?.close();
  return new Drafts(keeper, key, storage, view);
}

export function renderNotices(host: DraftHost, { machine }: Keeper, drafts: Drafts): unknown[] {
  const notice = (
    role: 'status' | 'alert',
    sentences: (StringKey | false)[],
    ...choices: Choice[]
  ): TemplateResult => {
    const words = sentences.flatMap((key) => (key ? host.say(key) : [])).join(' ');
    const actions = choices.map(([key, choose]) => ({
      label: host.say(key),
      run(): void {
        choose();
        host.focusFields();
      },
    }));
    return html`<div part="notice" class="notice" role=${role}>
      <span part="notice-text" class="words">${isolate(words)}</span>${renderActions(actions)}
    </div>`;
  };
  const keepMine = (): void => drafts.keepMine();
  const startOver = (): void => {
    host.reset();
    drafts.startOver();
  };

  const renderState = (): unknown => {
    const { saving, answers } = machine.state;
    const { restored } = drafts;
    if (answers === 'sent') return nothing;
    if (saving === 'failing' || saving === 'unreachable') return notice('alert', ['draft.unsaved']);
    if (saving === 'damaged') {
      return notice('alert', ['draft.damaged'], ['draft.discard', keepMine]);
    }
    if (saving === 'conflict') {
      const useOther = (): void => drafts.useOther();
      return notice(
        'alert',
        ['draft.conflict', drafts.mayBeSentElsewhere && 'draft.mayBeSent'],
        ['draft.useOther', useOther],
        ['draft.keepMine', keepMine],
      );
    }
    if (saving === 'removed') {
      return notice(
        'alert',
        ['draft.removed'],
        ['draft.keepMine', keepMine],
        ['draft.startOver', startOver],
      );
    }
    if (!restored) return nothing;
    const { isPartial, withheld, mayBeSent } = restored;
    return notice(
      'status',
      [
        isPartial ? 'draft.partial' : 'draft.restored',
        withheld && 'draft.withheld',
        mayBeSent && 'draft.mayBeSent',
      ],
      ['draft.startOver', startOver],
    );
  };
  const renderOffer = (): TemplateResult =>
    notice(
      'status',
      ['draft.offer'],
      ['draft.takeOffer', () => drafts.takeOffer()],
      ['draft.dismissOffer', () => drafts.dismissOffer()],
    );
  return [drafts.hasOffer ? renderOffer() : nothing, renderState()];
}
