// The long operations under way, which go on when their page is left or another person started them.
import {pause, send} from './api.js';
import {button, el, fill} from './dom.js';

/** @typedef {import('./api.js').Json} Json */

const refreshMilliseconds = 2000;

/**
 * The jobs that the page in sight shows itself.
 * @type {Map<string, Element>}
 */
export const followed = new Map();

/** @param {Element} place @param {() => void} onEnd Called when one that was shown has ended. */
export async function showOtherJobs(place, onEnd) {
  /** @type {string[]} */
  let shown = [];
  for (;; await pause(refreshMilliseconds)) {
    const list = document.hidden ? null : await send('GET', 'jobs').catch(() => null);
    if (!list) continue;
    /** @type {Json[]} */
    const jobs = list.jobs.filter((/** @type {Json} */ {id, running}) => running && !followed.get(id)?.isConnected);
    const ids = jobs.map(({id}) => id);
    if (shown.some((id) => !ids.includes(id))) onEnd();
    if (ids.join() !== shown.join()) {
      fill(place, ...jobs.map(({id, operation, owner}) => el('p', {class: 'note', role: 'status'},
        `${owner} is running “${operation}”.`, button('Stop', () => send('DELETE', `jobs/${id}`)))));
    }
    shown = ids;
  }
}
