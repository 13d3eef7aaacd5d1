import {rowsOf} from './api.js';
import {mostRowsShown} from './carts.js';
import {button, counted, el, form, note, table} from './dom.js';
import {Outcome} from './outcome.js';
import {Settings} from './settings.js';

/** @typedef {import('./api.js').Json} Json */

async function load() {
  return {moves: await rowsOf('SELECT * FROM slot_moves WHERE NOT applied ORDER BY move'), walks: await rowsOf('SELECT * FROM slot_results')};
}

/** @param {boolean} mayChange */
export function slottingPage(mayChange) {
  const settings = new Settings('slot');
  const outcome = new Outcome();
  const proposal = new Outcome();
  const run = (/** @type {Json} */ request, /** @type {string} */ said) =>
    outcome.show(() => outcome.long('slot', request), async () => { await refresh(); return [said && note('good', said)]; });
  const apply = () => confirm('Has all this stock been moved?') && run({apply: true}, 'The stock now lies in its new bins. Plan the open orders again.');
  const present = (/** @type {Json} */ {moves, walks}) => {
    if (moves.length === 0) return [el('p', {}, 'No move is proposed.')];
    const now = walks.find((/** @type {Json} */ walk) => walk.placement === 'present');
    return [el('h2', {}, `The proposal: ${counted(moves.length, 'move')}`),
      now && el('p', {}, `On orders that the search has not seen, it saves ${now.saved_percent.toFixed(1)}% of the walk, give or take ${now.ci95.toFixed(1)}.`),
      el('a', {class: 'button', target: '_blank', href: 'print#moves'}, 'Print the moves'),
      mayChange && button('They have been moved', apply),
      table(moves.slice(0, mostRowsShown), ['Step', (row) => row.step], ['SKU', (row) => row.sku], ['Name', (row) => row.name],
        ['Quantity', (row) => row.quantity], ['From', (row) => row.from_location], ['To', (row) => row.to_location],
        ['The step saves', (row) => row === moves.find((/** @type {Json} */ move) => move.step === row.step) && Math.round(row.saving)])];
  };
  const refresh = () => proposal.show(load, present);
  refresh();
  return [el('p', {}, 'Slotting learns from your orders, past ones too, which stock to move so that walks get shorter.'),
    mayChange && form(() => run(settings.request(), ''), settings.fields({moves: 'Most moves', seconds: 'Seconds to search'}),
      el('button', {class: 'main'}, 'Propose moves')),
    outcome.element, proposal.element];
}
