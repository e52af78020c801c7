// The symbols of stations, for the map, its legend and the list. MapTheme.java gives each class a shape and a colour.
"use strict";

const SYMBOL_BOX = 16;
const SYMBOL_EDGE = "#27313d";
const SHAPES = {
  circle: "M2 8a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
  dot: "M4.5 8a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  square: "M3 3h10v10H3z",
  diamond: "M8 1l7 7-7 7-7-7z",
  up: "M8 1l7 13H1z",
  down: "M8 15l7-13H1z",
  pin: "M8 15L4 8.5a4.7 4.7 0 1 1 8 0z",
};

/** A symbol for the page. With a label it is read out, and without one it is an ornament. */
function symbolElement({shape, colour}, label) {
  const meaning = label ? {role: "img", "aria-label": label} : {"aria-hidden": "true"};
  return element("svg", {class: "symbol", viewBox: `0 0 ${SYMBOL_BOX} ${SYMBOL_BOX}`, ...meaning},
    element("path", {d: SHAPES[shape], fill: colour, stroke: SYMBOL_EDGE}));
}

/** A symbol as an image of so many pixels. Copying it is much faster than drawing the shape for each station. */
function symbolImage({shape, colour}, pixels) {
  const image = element("canvas", {width: pixels, height: pixels});
  const pen = Object.assign(image.getContext("2d"), {fillStyle: colour, strokeStyle: SYMBOL_EDGE});
  const outline = new Path2D(SHAPES[shape]);
  pen.scale(pixels / SYMBOL_BOX, pixels / SYMBOL_BOX);
  pen.fill(outline);
  pen.stroke(outline);
  return image;
}
