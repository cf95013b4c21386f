/* global document */

// Builds the page's nodes. Strings only ever become text nodes, never markup.

/** @typedef {Node | string} Child */

/** A pasted document could have thousands of findings or links, which nobody would read. */
export const MAX_ROWS = 100;

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 */
export function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/**
 * @param {Record<string, string>} attributes
 * @param {Child} label
 * @param {() => void} action
 */
export function button(attributes, label, action) {
  const node = element('button', { type: 'button', ...attributes }, label);
  node.addEventListener('click', action);
  return node;
}

/**
 * @param {string} name What is copied, for a screen reader.
 * @param {string} text
 */
export function copyButton(name, text) {
  const node = button({ class: 'copy', 'aria-label': `Copy: ${name}` }, 'Copy', async () => {
    try {
      await navigator.clipboard.writeText(text);
      node.textContent = 'Copied';
    } catch {
      node.textContent = 'Copying is blocked';
    }
    byId('copied').textContent = `${node.textContent}: ${name}`;
    setTimeout(() => (node.textContent = 'Copy'), 2000);
  });
  return node;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
