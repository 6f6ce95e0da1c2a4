// Builds the page's elements so that users' text can only ever be text.
"use strict";
var linerpaths = linerpaths || {};

/**
 * Makes an element. Strings among the children become text nodes.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
linerpaths.element = function (tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
};

/**
 * Puts a separator between elements.
 * @param {(Node | string)[]} items
 * @param {string} separator
 */
linerpaths.joined = (items, separator) => items.flatMap((item) => [separator, item]).slice(1);

/**
 * Finds the element that a page's template must have.
 * @template {Element} Kind
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
linerpaths.part = function (parent, selector, kind) {
  const element = parent.querySelector(selector);
  if (!(element instanceof kind)) throw new Error(`The page has no ${kind.name} at ${selector}`);
  return element;
};

/**
 * A count with its noun: "1 path", "1,200 paths".
 * @param {number | bigint} count
 * @param {string} noun
 */
linerpaths.counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${Number(count) === 1 ? "" : "s"}`;
