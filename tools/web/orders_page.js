// Looking an order up, and cancelling it.
import {call, quoted, rowsOf} from './api.js';
import {mostRowsShown} from './carts.js';
import {button, counted, el, form, note, table} from './dom.js';
import {Outcome} from './outcome.js';

/** @typedef {import('./api.js').Json} Json */

/** @param {string} part Of a reference. With none, it gives the unfinished orders. */
async function findOrders(part) {
  return {orders: await rowsOf(`
    SELECT *, (SELECT group_concat(DISTINCT batch) FROM batch_orders b WHERE b.order_ref = o.order_ref) AS carts
    FROM (SELECT order_ref, status, due FROM order_status
          WHERE ${part ? `instr(lower(order_ref), lower(${quoted(part)}))` : "status IN ('open', 'released')"}
          ORDER BY order_ref <> ${quoted(part)}, due IS NULL, due, order_ref LIMIT ${mostRowsShown}) o`)};
}

/** @param {string} order */
async function loadOrder(order) {
  const own = `WHERE order_ref = ${quoted(order)}`;
  const [lines, picks] = await Promise.all([
    rowsOf(`SELECT sku, location, quantity FROM order_lines ${own} ORDER BY line`),
    rowsOf(`SELECT at, picker, sku, location, quantity FROM pick_events ${own} UNION ALL
            SELECT at, picker, sku, location, picked FROM cart_picks ${own} AND picked > 0 ORDER BY 1`)]);
  return {order, lines, picks};
}

/** @param {Json} loaded */
function orderView({order, lines, picks}) {
  /** @type {import('./dom.js').Column[]} */
  const goods = [['SKU', (row) => row.sku], ['Bin', (row) => row.location], ['Quantity', (row) => row.quantity]];
  return [el('h2', {}, `Order ${order}`), table(lines, ...goods),
    picks.length > 0 && el('div', {}, el('h2', {}, 'What has been picked for it'),
      table(picks, ...goods, ['By', (row) => row.picker], ['At', (row) => row.at]))];
}

/** @param {boolean} mayChange */
export function ordersPage(mayChange) {
  const one = new Outcome();
  const list = new Outcome();
  const part = el('input', {type: 'search', name: 'order'});
  const show = async (/** @type {Promise<void>} */ shown) => { await shown; one.element.scrollIntoView({block: 'nearest'}); };
  const cancel = (/** @type {string} */ order) => confirm(`Cancel order ${order}? What has been picked for it must be put back.`) &&
    show(one.show(() => call('cancel', {orders: [order]}), async () => { await refresh(); return [note('good', `Order ${order} is cancelled.`)]; }));
  const actions = (/** @type {Json} */ {order_ref: order, status}) => el('span', {},
    button('Lines', () => show(one.show(() => loadOrder(order), orderView))),
    mayChange && ['open', 'released'].includes(status) && button('Cancel', () => cancel(order)));
  const present = (/** @type {Json} */ {orders}) => (orders.length === 0 ? [el('p', {}, 'There is no such order.')] : [
    el('h2', {}, orders.length === mostRowsShown ? `The first ${mostRowsShown} orders` : counted(orders.length, 'order')),
    table(orders, ['Order', (row) => row.order_ref], ['Status', (row) => row.status], ['Due', (row) => row.due],
      ['Cart', (row) => row.carts], ['', actions])]);
  const refresh = () => list.show(() => findOrders(part.value.trim()), present);
  refresh();
  return [form(refresh, el('label', {}, 'An order’s reference, or a part of it ', part), ' ', el('button', {}, 'Find')), one.element, list.element];
}
