// One line of a cart: where to go, what to take, and the scans that check both.
import {hasCamera} from './camera.js';
import {button, el, figure, figures, fill, form, note} from './dom.js';
import {smallMap} from './small_map.js';

/** @typedef {import('./api.js').Json} Json */

/**
 * Scanners differ in case, and codes in how their accents are spelled.
 * @param {string} a @param {string} b
 */
function same(a, b) {
  return a.trim().normalize().toUpperCase() === b.normalize().toUpperCase();
}

/**
 * A scanner gives a UPC with or without a leading zero, and a spreadsheet drops them all.
 * @param {string} text @param {Json} line
 */
function isTheItem(text, {sku, barcodes = []}) {
  const significant = (/** @type {string} */ code) => code.trim().replace(/^0+/, '');
  return same(text, sku) || barcodes.some((/** @type {string} */ code) => same(significant(text), significant(code)));
}

/**
 * For a phone, and for a label that cannot be scanned.
 * @param {HTMLInputElement} scan @param {import('./camera.js').Camera} camera @param {(why: string) => void} refuse
 */
function otherWaysToScan(scan, camera, refuse) {
  const type = () => { scan.blur(); scan.inputMode = 'text'; scan.focus(); };
  const turn = async () => {
    if (camera.stream) camera.stop();
    else await camera.start().catch((error) => refuse(`The camera cannot be used: ${error.message}.`));
    scan.focus({preventScroll: true});
  };
  return [button('Type', type), hasCamera() && button('Camera', turn)];
}

/** @param {Json} line @param {(quantity: number) => void} record @param {() => void} back */
function shortForm(line, record, back) {
  const taken = el('input', {id: 'taken', type: 'number', inputmode: 'decimal', min: 0, max: line.quantity, step: 'any', required: true});
  setTimeout(() => taken.focus());
  return form(() => record(Number(taken.value)),
    el('label', {for: 'taken'}, `How many of the ${figure(line.quantity)} could you take?`), taken,
    el('div', {class: 'pair'}, el('button', {class: 'main'}, 'That is all there is'), button('Back', back)));
}

/**
 * @param {Json} line
 * @param {boolean} atTheBin The line before was at the same one.
 * @param {import('./camera.js').Camera} camera
 * @param {(quantity: number) => void} record
 */
export function stopView(line, atTheBin, camera, record) {
  const bin = el('h1', {class: atTheBin ? 'bin checked' : 'bin'}, line.location);
  const item = el('strong', {}, line.sku);
  const complaint = el('div');
  const controls = el('div');
  // A scanner types like a keyboard, so the phone's own need not come up.
  const scan = el('input', {id: 'scan', inputmode: 'none', autocomplete: 'off', autocapitalize: 'off', 'aria-label': 'Scan'});
  const done = () => record(line.quantity);
  const atBin = () => bin.classList.contains('checked');
  const hasItem = () => !line.sku || item.classList.contains('checked');
  const prompt = () => {
    scan.placeholder = !atBin() ? 'Scan the bin' : hasItem() ? 'In the tote? Enter' : 'Scan the item';
  };
  const refuse = (/** @type {string} */ why) => {
    fill(complaint, note('bad', why));
    if (navigator.vibrate) navigator.vibrate(300);
  };

  /** @param {string} text */
  function scanned(text) {
    scan.value = '';
    fill(complaint);
    if (text === '') {
      if (atBin() && hasItem()) done();
    } else if (same(text, line.location) && !(atBin() && isTheItem(text, line))) {
      bin.classList.add('checked');
    } else if (!atBin()) {
      refuse(isTheItem(text, line) ? 'Scan the bin first.' : `Wrong bin: that is ${text}. Go to ${line.location}.`);
    } else if (isTheItem(text, line)) {
      item.classList.add('checked');
      if (line.quantity === 1) done();
    } else {
      item.classList.remove('checked');
      refuse(`Wrong item: that is ${text}. Take ${line.sku || `from ${line.location}`}.`);
    }
    prompt();
  }

  /** @param {string[]} codes The camera may see the next bin's label too. */
  function seen(codes) {
    const isTheBin = (/** @type {string} */ code) => same(code, line.location);
    const wanted = codes.find((code) => (atBin() ? isTheItem(code, line) : isTheBin(code)));
    // Once both are checked, the phone may point anywhere.
    if (scan.isConnected && !(atBin() && hasItem())) scanned(wanted || codes.find(isTheBin) || codes[0]);
  }

  function showControls() {
    const scanning = form(() => scanned(scan.value), el('div', {class: 'scanning'}, scan, ...otherWaysToScan(scan, camera, refuse)));
    fill(controls, camera.element, scanning, el('div', {class: 'pair'},
      button(`Picked ${figure(line.quantity)}`, done, 'main'),
      button('Too few', () => fill(controls, shortForm(line, record, showControls)))));
    setTimeout(() => scan.focus({preventScroll: true}));
  }
  camera.onScan = seen;
  prompt();
  showControls();
  return el('div', {},
    line.makes_up_for && note('warning', 'This bin makes up for one that had too few.'), bin,
    el('p', {class: 'item'}, item, ' ', line.name), line.lot && el('p', {class: 'item'}, 'Lot ', el('strong', {}, line.lot)),
    figures(['Take', line.quantity], ['Into tote', line.tote]), el('p', {class: 'quiet'}, `For ${line.order}`), complaint, controls, smallMap(line));
}
