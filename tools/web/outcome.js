// The place on a page where an operation shows its progress, and then its result or its refusal.
import {Refusal, callLong, send} from './api.js';
import {button, el, fill, note} from './dom.js';
import {followed} from './jobs.js';

/** @typedef {import('./api.js').Json} Json */
/** @typedef {import('./dom.js').Child} Child */

/**
 * The name of a file stays as it is.
 * @param {string} text
 */
function sentence(text) {
  return text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}

export class Outcome {
  /**
   * With both, a suggestion is a button that takes it and tries again.
   * @param {import('./settings.js').Settings} [settings] @param {() => any} [again]
   */
  constructor(settings, again) {
    this.element = el('section', {'aria-live': 'polite'});
    this.settings = settings;
    this.again = again;
    this.turn = 0;
  }

  /** @param {'bad' | 'warning'} kind @param {Json} remark */
  remark(kind, {message, suggestions = [], code = ''}) {
    const {settings, again} = this;
    if (!settings || !again) return note(kind, sentence(message));
    /** @type {import('./api.js').Setting[]} */
    const usable = suggestions.filter((/** @type {any} */ one) => settings.canTake(one));
    // The columns that a file lacks are suggested as a set.
    const choices = code === 'missing_columns' && usable.length > 0 ? [usable] : usable.map((one) => [one]);
    return note(kind, sentence(message), ...choices.map((choice) => button(
      `Try ${choice.map(({name, value}) => `${name.replace(/_/g, ' ')} ${value}`.trim()).join(', ')}`,
      () => { choice.forEach((one) => settings.take(one)); again(); })));
  }

  /** @param {string} operation @param {Json} request */
  long(operation, request) {
    const bar = el('progress', {'aria-label': 'Progress'});
    const stage = el('span', {}, 'Working ');
    let id = '';
    fill(this.element, el('p', {}, bar, stage, button('Stop', () => id && send('DELETE', `jobs/${id}`))));
    return callLong(operation, request, (job) => {
      id = job.id;
      followed.set(id, this.element);
      if (job.total === 0) return;
      bar.value = job.done / job.total;
      stage.textContent = `${job.stage} `;
    });
  }

  /**
   * @param {() => Promise<Json>} work
   * @param {(result: Json) => Child[] | Promise<Child[]>} present
   * @param {(error: Json) => Child[]} [afterRefusal]
   */
  async show(work, present, afterRefusal = () => []) {
    const turn = ++this.turn;
    const warned = (/** @type {Json} */ reply) => (reply.warnings || []).map((/** @type {Json} */ one) => this.remark('warning', one));
    let children;
    try {
      const result = await work();
      children = [...warned(result), ...await present(result)];
    } catch (error) {
      children = error instanceof Refusal ?
        [this.remark('bad', error.details), ...warned(error.details), ...afterRefusal(error.details)] :
        [note('bad', `The server cannot be reached (${error}). Look again before you repeat this.`)];
    }
    // An answer may be overtaken by that to a later question.
    if (turn === this.turn) fill(this.element, ...children);
  }
}
