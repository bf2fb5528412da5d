// Keeps one entry in the browser's history for each step up to the current one, so that Back goes
// one step back. Each entry holds the index of its step, and all have the page's own address.
import type { Flow } from './flow.js';

/** Our key in the state of an entry, beside whatever a router keeps there. */
const KEY = 'formloomStep';

/** In milliseconds. A browser says nothing when the entry that it is sent to has been dropped. */
const TRAVEL_TIME = 1000;

const indexInHistory = (): number | undefined => history.state?.[KEY];

const stateFor = (index: number): object => ({ ...history.state, [KEY]: index });

const indexIn = ({ steps, current }: Flow): number => (current ? steps.indexOf(current) : 0);

export class StepHistory {
  #flow: Flow | undefined;
  #isCompleted = false;
  /** The page that the form is on. A router may move to another before it removes the form. */
  #path = '';
  /** The index in the last entry that had one. */
  #index = 0;
  /** Set while the browser is on its way to an entry that it has been sent to. */
  #travel: ReturnType<typeof setTimeout> | undefined;
  /** Whether the form is on its way to the step that the browser has gone to. */
  #isCatchingUp = false;

  /** Call it after each update. Without a flow it stops. */
  follow(flow: Flow | undefined, isCompleted = false): void {
    if (!this.#flow) this.#path = location.pathname;
    this.#flow = flow;
    this.#isCompleted = isCompleted;
    if (!flow) return removeEventListener('popstate', this);
    addEventListener('popstate', this);
    this.#sync();
  }

  handleEvent(): void {
    const index = indexInHistory();
    const wasSent = this.#travel !== undefined;
    clearTimeout(this.#travel);
    this.#travel = undefined;
    // An entry with no index is the page's own, as after a link to a heading.
    if (index === undefined || location.pathname !== this.#path) return;
    const isBack = index < this.#index;
    this.#index = index;
    if (wasSent) this.#sync();
    else if (!this.#isCompleted) void this.#catchUp(index);
    // A form that has been sent has no steps left to go back through.
    else if (isBack) history.go(-index - 1);
  }

  /** Forward checks each page on the way, as Next does. */
  async #catchUp(index: number): Promise<void> {
    const flow = this.#flow as Flow;
    this.#isCatchingUp = true;
    try {
      if (index < indexIn(flow)) await flow.go(flow.steps[index], true);
      let hasPassed = true;
      while (hasPassed && flow.hasNext && indexIn(flow) < index) hasPassed = await flow.next();
    } finally {
      this.#isCatchingUp = false;
    }
    this.#sync();
  }

  #sync(): void {
    const isBusy = this.#travel !== undefined || this.#isCatchingUp || this.#isCompleted;
    if (!this.#flow || isBusy || location.pathname !== this.#path) return;
    if (indexInHistory() === undefined) history.replaceState(stateFor(this.#index), '');
    const wanted = indexIn(this.#flow);
    this.#index = indexInHistory() ?? 0;
    while (this.#index < wanted) {
      this.#index++;
      history.pushState(stateFor(this.#index), '');
    }
    if (this.#index > wanted) this.#travelTo(wanted);
  }

  #travelTo(index: number): void {
    this.#travel = setTimeout(() => {
      this.#travel = undefined;
      this.#index = index;
      history.replaceState(stateFor(index), '');
    }, TRAVEL_TIME);
    history.go(index - this.#index);
  }
}
