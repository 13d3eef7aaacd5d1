import {call} from './api.js';
import {button, choice, counted, el, form, note, picture, table} from './dom.js';
import {columnChooser, dropZone} from './files.js';
import {Outcome} from './outcome.js';
import {Settings} from './settings.js';

/** @typedef {import('./api.js').Json} Json */

const sources = {
  bins: 'A list of bin codes, such as a stock export',
  map: 'A map drawn in a spreadsheet',
  segments: 'The aisles’ centre lines, as segments.csv',
};

/** @param {Outcome} map */
function showMap(map) {
  return map.show(() => call('draw'), ({svg}) => [picture(svg, 'The map of the floor')]);
}

/** @param {Outcome} map */
function newFloor(map) {
  const settings = new Settings('floor');
  const kind = choice('source', sources);
  /** @type {Json} */
  const files = {};
  const request = () => ({...settings.request(), [kind.value]: files.main, locations: files.locations});
  const chooser = (/** @type {Json | undefined} */ reading) =>
    kind.value === 'bins' && columnChooser(reading, ['location'], (setting) => { settings.take(setting); preview(); });

  const replace = (/** @type {boolean} */ dropBins) => outcome.show(
    () => outcome.long('floor', {...request(), drop_bins: dropBins}),
    async ({warehouse}) => {
      await showMap(map);
      return [note('good', `The floor now has ${counted(warehouse.locations, 'bin')}. Check it on the map below, and then `,
        el('a', {href: '#import'}, 'import your stock'), '.')];
    });

  const describe = (/** @type {Json} */ {warehouse, reading, assumptions, losses}) => [
    el('p', {}, `This floor would have ${counted(warehouse.locations, 'bin')}. Nothing is changed yet.`),
    chooser(reading),
    assumptions.length > 0 && table(assumptions, ['Compare these with your floor', (row) => row.text],
      ['Taken as', ({setting}) => setting.value && `${setting.name.replace(/-/g, ' ')} ${setting.value}`]),
    losses.bins.length > 0 ?
      button(`Use this floor, and lose ${counted(losses.bins.length, 'bin')} in use`, () => replace(true)) :
      button('Use this floor', () => replace(false), 'main')];

  function preview() {
    if (files.main) outcome.show(() => outcome.long('floor', {...request(), dry_run: true}), describe, (error) => [chooser(error.reading)]);
  }
  /** @type {Outcome} */
  const outcome = new Outcome(settings, preview);
  kind.addEventListener('change', preview);
  return [
    el('label', {}, 'My file is ', kind),
    dropZone('Drop the file here, or choose it', (source) => { files.main = source; settings.others = {}; preview(); }),
    el('details', {}, el('summary', {}, 'Say more about the floor'), form(preview,
      settings.fields({cross_aisles: 'Cross aisles', aisle_width: 'Aisle width', shelf_width: 'Rack depth', bay_width: 'Bay width',
        io_aisle: 'Walks start at aisle', code_pattern: 'How codes are read', sides: 'Sides', one_way: 'One-way aisles',
        cell: 'Width of a cell', io_cell: 'Walks start in cell', racks: 'Symbols of racks', ways: 'Symbols of floor',
        io: 'Walks start at x, y'}),
      dropZone('The bins by their coordinates, as locations.csv', (source) => { files.locations = source; preview(); }),
      el('button', {}, 'Try again'))),
    outcome.element];
}

function pacedCheck() {
  const outcome = new Outcome();
  const inputs = [el('input', {value: 'IO'}), el('input', {required: true}), el('input', {type: 'number', step: 'any', required: true})];
  const check = () => outcome.show(
    () => outcome.long('floor', {paced: [[inputs[0].value, inputs[1].value, Number(inputs[2].value)]]}),
    ({paced: [walk]}) => [note('good', `On this floor that walk is ${walk.distance.toFixed(1)} long, which is ${walk.off_percent.toFixed(0)}% off.`)]);
  return [el('h2', {}, 'Check a distance'), form(check,
    el('div', {class: 'fields'}, ...['From bin', 'To bin', 'Length that you paced'].map((label, i) => el('label', {}, label, inputs[i]))),
    el('button', {}, 'Check')), outcome.element];
}

/** @param {Outcome} map */
function marks(map) {
  const states = {'not-pickable': 'Do not pick from them', pickable: 'Pick from them again',
    closed: 'Close their stretch of aisle', open: 'Open their stretch of aisle again'};
  const outcome = new Outcome();
  const bins = el('input', {name: 'marked', required: true, placeholder: 'A-01-1, B-*'});
  const state = choice('state', states);
  const mark = () => outcome.show(
    () => call('mark', {state: state.value, bins: bins.value.split(',').map((code) => code.trim()).filter(Boolean)}),
    async (result) => { await showMap(map); return [note('good', `That concerns ${counted(result.bins, 'bin')}.`)]; });
  return [el('h2', {}, 'Block bins, or close an aisle'), form(mark,
    el('div', {class: 'fields'}, el('label', {}, 'Bins, with commas or *', bins), el('label', {}, 'What to do', state)),
    el('button', {}, 'Mark')), outcome.element];
}

/** @param {boolean} mayChange */
export function floorPage(mayChange) {
  const map = new Outcome();
  showMap(map);
  if (!mayChange) return [map.element];
  return [el('p', {}, 'Routes are only as good as the floor. Make yours from a file; stock and orders are kept when you replace it.'),
    ...newFloor(map), el('h2', {}, 'The floor now'), map.element, ...pacedCheck(), ...marks(map)];
}
