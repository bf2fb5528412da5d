import { FIELDS, SIZES, TAG, print, takeTicket } from '../shared/order.js';

/** A template reaches only the members of its component. */
export class Settings {
  protected readonly SIZES = SIZES;
  protected readonly TAG = TAG;
  protected readonly FIELDS = FIELDS;
  protected readonly takeTicket = takeTicket;
  protected readonly print = print;
}
