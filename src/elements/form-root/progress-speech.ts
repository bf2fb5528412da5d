// Has a screen reader say how a form gets on: each new step, and the way of a submit.
import type { Sending } from '../../keeping/machine.js';
import { announce } from '../shared/announcer.js';
import { say } from '../shared/strings.js';
import type { Flow, Step } from './flow.js';
import { paging } from './loaders.js';

/** In milliseconds. A check that is over sooner is not worth a word. */
const SLOW = 600;

export class ProgressSpeech {
  readonly #host: Element;
  #last: { flow: Flow; step: Step | undefined; sending: Sending } | undefined;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Call it after each render. A tab says which it is by itself, and so needs no `saysSteps`. */
  follow(flow: Flow, saysSteps: boolean): void {
    const last = this.#last;
    const { sending } = flow.keeper.machine.state;
    this.#last = { flow, step: flow.current, sending };
    if (last?.flow !== flow) return;
    const { locale } = flow.form;
    if (saysSteps && flow.current !== last.step) this.#sayStep(flow);
    const isSent = (state: Sending): boolean => state === 'sending' || state === 'leaving';
    if (isSent(sending) && !isSent(last.sending)) announce(this.#host, say('ui.sending', locale));

    if (flow.busy && !isSent(sending)) {
      this.#slowTimer ??= setTimeout(() => announce(this.#host, say('ui.loading', locale)), SLOW);
    } else {
      clearTimeout(this.#slowTimer);
      this.#slowTimer = undefined;
    }
  }

  #sayStep({ steps, current, form: { locale } }: Flow): void {
    if (!current) return;
    const count = say('ui.step', locale, { step: steps.indexOf(current) + 1, steps: steps.length });
    const title = paging.module?.titleOf(current, locale);
    announce(this.#host, title ? `${count}: ${title}` : count);
  }
}
