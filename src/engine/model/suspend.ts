// Rests a form that is off the page: nothing outside holds on to it, and it loses nothing.
import { loadsOf, type Load } from '../tree/loads.js';
import type { Session } from './session.js';

function eachLoad(session: Session, visit: (load: Load<unknown>) => void): void {
  if (!session.loads) return;
  session.run(() => session.tree.root.each((node) => loadsOf(node).forEach(visit)));
}

export function suspend(session: Session): void {
  // A check that is under way waits for the loads.
  if (session.checking.size) return;
  session.triggers.stop();
  eachLoad(session, (load) => load.suspend());
}

export function resume(session: Session): void {
  if (session.disposed) return;
  session.triggers.resume();
  eachLoad(session, (load) => load.resume());
}
