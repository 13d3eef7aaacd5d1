import {button, counted, el, form, note} from './dom.js';
import {columnChooser, dropZone} from './files.js';
import {Outcome} from './outcome.js';
import {Settings} from './settings.js';

/** @typedef {import('./api.js').Json} Json */

const orderFields = ['order', 'sku', 'quantity', 'location', 'lot', 'priority', 'due', 'date', 'group', 'name'];
/**
 * What each is called, what it counts, and its fields.
 * @type {Record<string, [string, string, string[]]>}
 */
const kinds = {
  inventory: ['Stock', 'stock row', ['sku', 'location', 'quantity', 'lot', 'expiry', 'received', 'pickable', 'reserve', 'weight', 'volume', 'name', 'pick_class']],
  orders: ['Orders to pick', 'order', orderFields],
  history: ['Past orders', 'order', orderFields],
  items: ['Items', 'item', ['sku', 'name', 'weight', 'volume', 'length', 'width', 'height', 'pick_class', 'barcode']],
  locations: ['Bins by their coordinates', 'bin', ['location', 'x', 'y', 'floor', 'level', 'zone', 'volume', 'pickable']],
  zones: ['Zones', 'zone', ['zone', 'x', 'y', 'floor', 'end_x', 'end_y']],
};

export function importPage() {
  const settings = new Settings('import');
  const kind = el('select', {name: 'kind', change: () => { settings.others = {}; preview(); }},
    ...Object.entries(kinds).map(([value, [label]]) => el('option', {value}, label)));
  settings.inputs.set('kind', kind);
  /** @type {Json | undefined} */
  let file;
  const chooser = (/** @type {Json | undefined} */ reading) =>
    columnChooser(reading, [...new Set([...Object.keys(reading ? reading.columns : {}), ...kinds[kind.value][2]])],
      (setting) => { settings.take(setting); preview(); });
  const amount = (/** @type {Json} */ result) => counted(result.imported, kinds[kind.value][1]);

  const store = () => outcome.show(() => outcome.long('import', {...settings.request(), file}), (result) => {
    const done = note('good', `Imported ${amount(result)}. `,
      kind.value === 'inventory' && 'Next, drop in your orders.',
      kind.value === 'orders' && el('a', {href: '#plan'}, 'Plan them.'));
    file = undefined;
    if (kind.value === 'inventory') kind.value = 'orders';
    return [done];
  });

  const describe = (/** @type {Json} */ result) => [
    chooser(result.reading),
    ...Object.entries(result.rows.passed_over).map(([reason, count]) => el('p', {}, `${counted(count, 'row')} passed over: ${reason}.`)),
    el('p', {}, `Nothing is stored yet.${kind.value === 'inventory' ? ' This stock will replace the last.' : ''}`),
    button(`Import ${amount(result)}`, store, 'main')];

  function preview() {
    if (file) outcome.show(() => outcome.long('import', {...settings.request(), file, dry_run: true}), describe, (error) => [chooser(error.reading)]);
  }
  /** @type {Outcome} */
  const outcome = new Outcome(settings, preview);
  return [
    el('p', {}, 'Take an export as your stock system gives it: CSV, Excel or OpenDocument. You see how it is read before anything is stored.'),
    el('label', {}, 'The file has ', kind),
    dropZone('Drop the file here, or choose it', (source) => { file = source; settings.others = {}; preview(); }),
    el('details', {}, el('summary', {}, 'Say more about the file'), form(preview,
      settings.fields({sheet: 'Sheet', encoding: 'Encoding', decimal: 'Decimal mark', dates: 'Dates', skip_bad_rows: 'Skip bad rows',
        sold_out: 'Unknown SKUs are sold out', replace: 'Replace'}),
      el('button', {}, 'Read again'))),
    outcome.element];
}
