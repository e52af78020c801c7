// Makes elements. Text is only ever added as text, so that no name can become markup.
"use strict";

function element(name, attributes, ...children) {
  const made = name === "svg" || name === "path"
    ? document.createElementNS("http://www.w3.org/2000/svg", name)
    : document.createElement(name);
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
  made.append(...children);
  return made;
}

/** The value of a number as the page writes it, with a decimal point or comma. */
const parseNumber = text => parseFloat(text.replace(",", "."));
