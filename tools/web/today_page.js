import {call, pause, rowsOf} from './api.js';
import {duration, mostRowsShown, printLink} from './carts.js';
import {button, counted, download, el, figures, note, table} from './dom.js';
import {Outcome} from './outcome.js';

/** @typedef {import('./api.js').Json} Json */

const refreshMilliseconds = 2000;
const mostRowsUnfolded = 8;
const now = "datetime('now', 'localtime')";

async function load() {
  const [[orders], carts, late, empty] = await Promise.all([
    rowsOf(`SELECT total(status = 'open') AS open, total(status = 'released') AS released,
                   total(status = 'done' AND order_ref IN (SELECT order_ref FROM pick_events WHERE at >= date('now', 'localtime'))) AS done
            FROM order_status`),
    rowsOf(`SELECT * FROM cart_progress WHERE state IN ('released', 'being picked') ORDER BY state, batch LIMIT ${mostRowsShown}`),
    // A day with no time is due at its end.
    rowsOf(`SELECT order_ref, status, s.due, seconds_late, iif(length(s.due) = 10, s.due || ' 24', s.due) < ${now} AS overdue
            FROM order_status s LEFT JOIN late_orders USING (order_ref)
            WHERE status IN ('open', 'released') AND (overdue OR seconds_late) ORDER BY s.due LIMIT ${mostRowsShown}`),
    rowsOf(`SELECT DISTINCT location, sku FROM stock_on_hand WHERE missing ORDER BY 1, 2 LIMIT ${mostRowsShown}`)]);
  return {orders, carts, late, empty};
}

/** @param {Json} cart */
function progress({lines, lines_picked: picked, lines_short: short}) {
  return lines && el('span', {}, el('progress', {max: lines, value: picked, 'aria-label': 'Lines picked'}),
    `${picked} of ${lines}${short > 0 ? `, ${short} short` : ''}`);
}

/**
 * Draws rows under a title. A long list is folded, so that it hides no carts, and stays as the user left it.
 * @param {(count: number) => string} title @param {import('./dom.js').Column[]} columns
 */
function foldedList(title, ...columns) {
  /** @type {boolean | undefined} */
  let open;
  return (/** @type {Json[]} */ rows) => {
    const summary = el('summary', {click: () => { open = !list.open; }}, el('h2', {}, title(rows.length)));
    /** @type {HTMLDetailsElement} */
    const list = el('details', {open: open ?? rows.length <= mostRowsUnfolded}, summary, table(rows, ...columns));
    return list;
  };
}

/** Notes which cart's button has the keyboard, and gives a function that returns it there after a redraw. */
function noteFocus() {
  const focused = document.activeElement;
  const cart = focused && focused.closest('[id^=cart-]');
  return () => {
    if (!cart || document.activeElement !== document.body) return;
    const controls = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(`#${cart.id} > *`));
    [...controls].find((control) => control.textContent === focused.textContent)?.focus({preventScroll: true});
  };
}

/** @param {boolean} mayChange */
export function todayPage(mayChange) {
  const board = new Outcome();
  const acted = new Outcome();
  const act = (/** @type {string} */ operation, /** @type {Json} */ request, /** @type {string} */ said) =>
    acted.show(() => call(operation, request), async () => { await refresh(); return [note('good', said)]; });
  const actions = (/** @type {Json} */ {batch, picker}) => el('span', {id: `cart-${batch}`}, printLink('Print', [batch]),
    mayChange && button('Confirm', () => confirm(`Has all of cart ${batch} been picked?`) &&
      act('confirm', {batches: [batch]}, `Cart ${batch} is confirmed.`)),
    mayChange && picker && button('Take from picker', () => act('hand-back', {batch}, `The next picker goes on with cart ${batch}.`)));
  const lateOrders = foldedList((count) => counted(count, 'late order'),
    ['Order', (row) => row.order_ref], ['Status', (row) => row.status], ['Due', (row) => row.due],
    ['', (row) => (row.overdue ? 'overdue' : `planned ${duration(row.seconds_late)} late`)]);
  const emptyBins = foldedList(() => 'Bins that had too few, and now count as empty', ['Bin', (row) => row.location], ['SKU', (row) => row.sku]);
  const present = (/** @type {Json} */ {orders, carts, late, empty}) => [
    figures(['Open orders', orders.open], ['On the floor', orders.released], ['Done today', orders.done],
      ['Late', late.length < mostRowsShown ? late.length : `${late.length}+`]),
    late.length > 0 && lateOrders(late),
    empty.length > 0 && emptyBins(empty),
    el('h2', {}, carts.length < mostRowsShown ? 'Carts on the floor' : `The first ${mostRowsShown} carts on the floor`),
    carts.length === 0 ? el('p', {}, 'No cart is released.') :
      table(carts, ['Cart', (row) => row.batch], ['State', (row) => row.state], ['Picker', (row) => row.picker], ['Lines', progress],
        ['Orders', (row) => row.orders], ['Due', (row) => row.due], ['', actions])];

  // Only a change is drawn, so that a selection or a click is seldom disturbed.
  let shown = '';
  async function refresh() {
    const state = await load().catch(() => undefined);
    if (state && JSON.stringify(state) === shown) return;
    shown = JSON.stringify(state);
    const restoreFocus = noteFocus();
    await board.show(async () => state || load(), present);
    restoreFocus();
  }
  (async () => {
    do {
      if (!document.hidden || !shown) await refresh();
      await pause(refreshMilliseconds);
    } while (board.element.isConnected);
  })();
  const report = () => acted.show(() => call('report'), ({html}) => { download('report.html', html); return []; });
  return [acted.element, board.element, el('p', {}, button('Download the report', report))];
}
