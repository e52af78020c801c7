// Lets a chart tell its values to the mouse, to a finger and to the keyboard. SvgChart.java writes them on its paths.

const PLOT_SIZE = 10000;

/**
 * The groups of points that are read together, in their order along the axis. The points of all curves at one place
 * are a group, and each dot or bar is one by itself. A point's x and y are shares of the plot's width and height.
 */
function pointGroups(plot, along) {
  const groups = new Map();
  for (const path of plot.querySelectorAll("path")) {
    const [labels, values] = [path.dataset.x.split("|"), path.dataset.y.split("|")];
    const alone = path.matches(".points, .bars");
    [...path.getAttribute("d").matchAll(/[ML](-?\d+) (-?\d+)/g)].forEach(([, x, y], i) => {
      const key = alone ? groups.size : `${x} ${labels[i]}`;
      const share = place => Math.min(1, Math.max(0, place / PLOT_SIZE));
      if (!groups.has(key)) {
        groups.set(key, []);
      }
      groups.get(key).push({x: share(x), y: share(y), label: labels[i], value: values[i], name: path.dataset.name});
    });
  }
  return [...groups.values()].sort((a, b) => a[0][along] - b[0][along]);
}

/** The lines that tell a group's values. Points of one name, such as the two bounds of an interval, give a range. */
function readingLines(figure, group) {
  const line = (name, value) => element("div", {}, element("span", {}, name), " ", element("b", {}, value));
  const names = [...new Set(group.map(point => point.name))];
  const lines = names.map(name => {
    const values = group.filter(point => point.name === name).map(point => point.value)
      .sort((a, b) => parseNumber(a) - parseNumber(b));
    return line(name || figure.dataset.y, [...new Set([values[0], values.at(-1)])].join(" – "));
  });
  const quantity = names.some(Boolean) ? [element("div", {class: "quantity"}, figure.dataset.y)] : [];
  return [line(figure.dataset.x, group[0].label), ...quantity, ...lines];
}

function tellValues(figure) {
  const plot = figure.querySelector(".plot");
  const along = figure.matches(".lying") ? "y" : "x";
  const reading = element("div", {class: "reading", "aria-live": "polite", "aria-atomic": "true"});
  const markers = element("div", {});
  plot.append(markers, reading);
  let known = null;
  const groups = () => known ??= pointGroups(plot, along);
  let current = -1;

  function show(index) {
    if (index === current) {
      return;
    }
    current = index;
    const group = groups()[index] ?? [];
    const marked = group.filter(point => group.filter(other => other.name === point.name).length <= 2);
    markers.replaceChildren(...marked.map(point => {
      const marker = element("span", {class: "marker"});
      Object.assign(marker.style, {left: `${100 * point.x}%`, top: `${100 * point.y}%`});
      return marker;
    }));
    reading.replaceChildren(...group.length ? readingLines(figure, group) : []);
    if (group.length) {
      // The reading goes into the corner that is furthest from the point.
      const {x, y} = group[0];
      reading.style.inset = `${y > 0.5 ? 0 : "auto"} ${x > 0.5 ? "auto" : 0} ${y > 0.5 ? "auto" : 0} ${x > 0.5 ? 0 : "auto"}`;
    }
  }

  function showNearest(event) {
    const box = plot.getBoundingClientRect();
    const bars = figure.matches(".lying, .years");
    let [nearest, least] = [-1, Infinity];
    groups().forEach((group, index) => group.forEach(point => {
      const off = {x: box.left + point.x * box.width - event.clientX, y: box.top + point.y * box.height - event.clientY};
      const distance = bars ? Math.abs(off[along]) : Math.hypot(off.x, off.y);
      if (distance < least) {
        [nearest, least] = [index, distance];
      }
    }));
    show(nearest);
  }

  plot.addEventListener("pointermove", showNearest);
  plot.addEventListener("pointerdown", showNearest);
  plot.addEventListener("pointerleave", event => event.pointerType === "mouse" && show(-1));
  plot.addEventListener("focus", () => show(Math.max(current, 0)));
  plot.addEventListener("blur", () => show(-1));
  plot.addEventListener("keydown", event => {
    const steps = {ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity};
    if (event.key === "Escape") {
      show(-1);
    } else if (event.key in steps && !event.altKey) {
      event.preventDefault();
      show(Math.max(0, Math.min(groups().length - 1, current + steps[event.key])));
    }
  });
}

document.querySelectorAll(".chart").forEach(tellValues);
