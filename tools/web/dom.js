// Makes elements. Text always goes in as text, and never as markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {[string, (row: Record<string, any>) => Child]} Column */

/** @param {Element} parent @param {Child[]} children */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children) {
    if (child || child === 0) parent.append(typeof child === 'number' ? figure(child) : child);
  }
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, any>} attributes A function is a listener.
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? '' : value);
  }
  fill(element, ...children);
  return element;
}

/** @param {string} selector */
export function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/** @param {number} number */
export function figure(number) {
  return number.toLocaleString('en', {maximumFractionDigits: 4});
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** @param {string} label @param {() => any} click @param {string} [kind] */
export function button(label, click, kind) {
  return el('button', {type: 'button', class: kind, click}, label);
}

/** @param {string} name @param {Record<string, string>} labels By value. */
export function choice(name, labels) {
  return el('select', {name}, ...Object.entries(labels).map(([value, label]) => el('option', {value}, label)));
}

/** @param {() => any} submit @param {Child[]} children */
export function form(submit, ...children) {
  return el('form', {submit: (/** @type {Event} */ event) => { event.preventDefault(); submit(); }}, ...children);
}

/** @param {'good' | 'bad' | 'warning'} kind @param {Child[]} children */
export function note(kind, ...children) {
  return el('p', {class: `note ${kind}`, role: kind === 'bad' ? 'alert' : 'status'}, ...children);
}

/** @param {[string, Child][]} pairs */
export function figures(...pairs) {
  return el('div', {class: 'figures'}, ...pairs.map(([label, value]) => el('p', {}, label, el('strong', {}, value))));
}

/** @param {Record<string, any>[]} rows @param {Column[]} columns */
export function table(rows, ...columns) {
  const cells = rows.map((row) => columns.map(([, cell]) => cell(row)));
  const kinds = columns.map((column, i) => cells.some((row) => typeof row[i] === 'number') && 'number');
  return el('div', {class: 'scroll'}, el('table', {},
    el('thead', {}, el('tr', {}, ...columns.map(([title], i) => el('th', {scope: 'col', class: kinds[i]}, title)))),
    el('tbody', {}, ...cells.map((row) => el('tr', {}, ...row.map((cell, i) => el('td', {class: kinds[i]}, cell)))))));
}

/**
 * As an image, in which no script could run.
 * @param {string} svg @param {string} alt
 */
export function picture(svg, alt) {
  return el('img', {alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}`});
}

/** @param {string} name @param {string} text */
export function download(name, text) {
  const link = el('a', {download: name, href: URL.createObjectURL(new Blob([text]))});
  link.click();
  URL.revokeObjectURL(link.href);
}
