// Lets tables be sorted, and fits them to the width of the page.

const FEWEST_ROWS_TO_SORT = 6;
const collator = new Intl.Collator(document.documentElement.lang, {numeric: true});

/** Gives a table's frame the first of its forms in tables.css in which nothing is cut off. */
function fitTable(frame) {
  for (const form of [[], ["tight"], ["tight", "turned"], ["stacked"]]) {
    frame.classList.remove("tight", "turned", "stacked");
    frame.classList.add(...form);
    if (frame.scrollWidth <= frame.clientWidth) {
      break;
    }
  }
}

/** What a cell's text is sorted by. It is null for an empty cell. */
function sortKey(text, heading) {
  const key = heading.classList.contains("number") ? parseNumber(text) : text;
  return key === "" || Number.isNaN(key) ? null : key;
}

/** Makes buttons of the headings. Each sorts the items by keyOf(item, column), empty cells last, and then calls show. */
function sortByHeadings(headings, items, keyOf, show) {
  headings.forEach((heading, column) => {
    const button = element("button", {type: "button"}, ...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headings.forEach(other => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const keys = new Map(items.map(item => [item, keyOf(item, column)]));
      items.sort((first, second) => {
        const [a, b] = [keys.get(first), keys.get(second)];
        return a === null || b === null
          ? (a === null) - (b === null)
          : sign * (typeof a === "number" ? a - b : collator.compare(a, b));
      });
      show();
    });
  });
}

for (const frame of document.querySelectorAll("#content > .table")) {
  const headings = [...frame.querySelectorAll("th")];
  const body = frame.querySelector("tbody");
  const rows = [...body.rows];
  rows.forEach(row => [...row.cells].forEach((cell, i) => cell.dataset.heading = headings[i].textContent));
  // A table that runs over return periods or years has its order already.
  if (rows.length >= FEWEST_ROWS_TO_SORT && !headings[0].classList.contains("number")) {
    const keyOf = (row, column) => sortKey(row.cells[column].textContent, headings[column]);
    sortByHeadings(headings, rows, keyOf, () => rows.forEach(row => body.append(row)));
  }
  fitTable(frame);
}

let fittedWidth = innerWidth;
addEventListener("resize", () => {
  if (innerWidth !== fittedWidth) {
    fittedWidth = innerWidth;
    document.querySelectorAll(".table").forEach(fitTable);
  }
});
