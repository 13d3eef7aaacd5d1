// The way to the next bin, among the aisles near it.
import {rowsOf} from './api.js';

/**
 * Path data by floor.
 * @type {Map<number, string>}
 */
const aisles = new Map();
let pitch = 1;
// The first map may be shown before the aisles have come.
let redrawLast = () => {};

export async function loadAisles() {
  const rows = await rowsOf(`
    SELECT a.floor, avg(length) AS length,
           group_concat(printf('M%.2f %.2fL%.2f %.2f', a.x, -a.y, b.x, -b.y), '') AS path
    FROM segments JOIN nodes a ON a.id = from_node JOIN nodes b ON b.id = to_node
    WHERE a.floor = b.floor GROUP BY a.floor, segments.id / 10000`);
  aisles.clear();
  for (const row of rows) aisles.set(row.floor, (aisles.get(row.floor) || '') + row.path);
  if (rows.length > 0) pitch = rows[0].length / 2;
  redrawLast();
}

/** @param {string} tag @param {Record<string, string>} attributes */
function shape(tag, attributes) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** @param {import('./api.js').Json} line */
export function smallMap(line) {
  const {way, floor, location} = line;
  if (way.length === 0) return null;
  /** @type {number[][]} */
  const [xs, ys] = [0, 1].map((axis) => way.filter((/** @type {number} */ value, /** @type {number} */ i) => i % 2 === axis));
  const points = xs.map((x, i) => `${x} ${-ys[i]}`);
  const box = [Math.min(...xs) - pitch, -Math.max(...ys) - pitch,
    Math.max(...xs) - Math.min(...xs) + 2 * pitch, Math.max(...ys) - Math.min(...ys) + 2 * pitch];
  const map = shape('svg', {class: 'map', viewBox: box.join(' '), role: 'img', 'aria-label': `The way to ${location}`});
  map.append(
    shape('path', {class: 'aisles', d: aisles.get(floor) || ''}),
    shape('path', {class: 'way', d: `M${points.join('L')}`}),
    shape('path', {class: 'start', d: `M${points[0]}h0`}),
    shape('path', {class: 'goal', d: `M${points[points.length - 1]}h0`}));
  redrawLast = () => map.replaceWith(smallMap(line) || '');
  return map;
}
