// Picks wait here until the service has them, also over a reload. It takes a repeated one once.
import {Refusal, callOrGiveUp} from './api.js';

/** @typedef {import('./api.js').Json} Json */

const retryMilliseconds = 2000;
const keyPrefix = 'outbox of ';

/** The pickers who have left unsent picks in this browser. Only their own token can send them. */
export function pickersWithUnsentPicks() {
  return Object.keys(localStorage).filter((key) => key.startsWith(keyPrefix) && localStorage.getItem(key) !== '[]')
    .map((key) => key.slice(keyPrefix.length));
}

/**
 * A refusal that may be gone at the next try.
 * @param {unknown} error
 */
function isPassing(error) {
  return !(error instanceof Refusal) || error.status >= 500 || [401, 429].includes(error.status) || error.details.code === 'busy';
}

export class Outbox {
  /**
   * @param {string} picker
   * @param {{sent: (cart: Json) => void, refused: (pick: Json, why: string) => void, changed: () => void}} listener
   */
  constructor(picker, listener) {
    this.key = keyPrefix + picker;
    this.listener = listener;
    this.sending = false;
    /** Why they wait; empty while the service answers. */
    this.trouble = '';
    addEventListener('online', () => this.flush());
    setInterval(() => this.flush(), retryMilliseconds);
  }

  /**
   * They are read anew each time, since the page may be open twice.
   * @returns {Json[]}
   */
  get picks() {
    return JSON.parse(localStorage.getItem(this.key) || '[]');
  }

  /** @param {Json} pick */
  add(pick) {
    localStorage.setItem(this.key, JSON.stringify([...this.picks, pick]));
    this.flush();
  }

  /**
   * Says no if another tab has sent it first, and has had a newer answer.
   * @param {Json} pick
   */
  remove({batch, line}) {
    const {picks} = this;
    const rest = picks.filter((pick) => pick.batch !== batch || pick.line !== line);
    if (rest.length < picks.length) localStorage.setItem(this.key, JSON.stringify(rest));
    return rest.length < picks.length;
  }

  async flush() {
    if (this.sending || this.picks.length === 0) return;
    this.sending = true;
    while (this.picks.length > 0 && await this.sendFirst()) this.trouble = '';
    this.sending = false;
    this.listener.changed();
  }

  /** Says whether the service has answered for good. */
  async sendFirst() {
    const [pick] = this.picks;
    try {
      const cart = await callOrGiveUp('pick', pick);
      if (this.remove(pick)) this.listener.sent(cart);
    } catch (error) {
      if (isPassing(error)) {
        this.trouble = error instanceof Refusal && error.status === 401 ? 'Signed out' : 'Offline';
        return false;
      }
      if (this.remove(pick)) this.listener.refused(pick, /** @type {Refusal} */ (error).message);
    }
    return true;
  }
}
