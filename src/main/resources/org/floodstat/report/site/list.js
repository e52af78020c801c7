// The list of stations. It shows a few rows at first, so that it is as quick for a large network as for a small one.

const FIRST_ROWS = matchMedia("(max-width: 36rem)").matches ? 10 : 20;
const MOST_PRINTED_ROWS = 1000;
const LONGEST_UNBROKEN_TEXT = 30;

class StationList {
  /** The function locate shows a station on the map, and onSort is called when the stations have a new order. */
  constructor(frame, stations, locate, onSort) {
    Object.assign(this, {frame, locate});
    this.headings = [...frame.querySelectorAll("th")];
    this.body = frame.querySelector("tbody");
    this.more = document.getElementById("more");
    const keyOf = (station, column) => NETWORK.columns[column] === "gravity"
      ? -station.classes[this.themeOf(column)]
      : sortKey(station.cells[column], this.headings[column]);
    sortByHeadings(this.headings, stations, keyOf, onSort);
    // A text column that no station fills, such as the region in a job without regions, is left out.
    this.unused = this.headings.map((heading, column) =>
      !heading.matches(".number") && stations.every(station => !station.cells[column]));
    addEventListener("beforeprint", () => {
      const onScreen = this.body.rows.length;
      this.render(Math.max(onScreen, MOST_PRINTED_ROWS));
      addEventListener("afterprint", () => this.render(onScreen), {once: true});
    });
    this.more.addEventListener("click", () => {
      const before = this.body.rows.length;
      this.render(4 * before);
      this.body.rows[before].querySelector("a").focus();
    });
  }

  /** The index of the theme that a column belongs to, or -1. */
  themeOf(column) {
    return NETWORK.themes.findIndex(theme => theme.column === NETWORK.columns[column]);
  }

  /** Lists the stations. Of the numbers by which the map can be coloured, only the chosen one is shown. */
  show(stations, theme) {
    this.stations = stations;
    this.headings.forEach((heading, column) =>
      heading.hidden = this.unused[column] || (heading.matches(".number") && ![-1, theme].includes(this.themeOf(column))));
    this.render(FIRST_ROWS);
  }

  render(rows) {
    this.body.replaceChildren();
    this.stations.slice(0, rows).forEach(station => this.body.append(this.row(station)));
    this.more.hidden = this.stations.length <= rows;
    fitTable(this.frame);
  }

  row(station) {
    const cells = this.headings.map((heading, column) => {
      const cell = element("td", {class: heading.className, "data-heading": heading.textContent}, ...this.content(station, column));
      cell.hidden = heading.hidden;
      cell.classList.toggle("long", station.cells[column].length > LONGEST_UNBROKEN_TEXT);
      cell.classList.toggle("gravity", NETWORK.columns[column] === "gravity");
      cell.classList.toggle("extrapolated", this.isExtrapolated(station, column));
      return cell;
    });
    cells[0].classList.toggle("unbroken", !cells[0].matches(".long"));
    if (station.point.length > 0) {
      const label = `${this.frame.dataset.locate}: ${station.cells[0]}`;
      const button = element("button", {type: "button", class: "locate", title: this.frame.dataset.locate, "aria-label": label},
        symbolElement({shape: "pin", colour: "#dfe8f2"}));
      button.addEventListener("click", () => this.locate(station, button));
      cells[0].prepend(button);
    }
    return element("tr", {}, ...cells);
  }

  isExtrapolated(station, column) {
    return station.beyond && /^(hq|specific)/.test(NETWORK.columns[column]);
  }

  /** A cell's text, with the link to the station's page or with its symbol on the map. */
  content(station, column) {
    const text = station.cells[column];
    const theme = this.themeOf(column);
    if (column === 0) {
      return [element("a", {href: station.page}, text)];
    }
    if (theme < 0) {
      return text ? [text] : [];
    }
    const symbol = NETWORK.themes[theme].classes[station.classes[theme]];
    return this.headings[column].matches(".number")
      ? [text || "–", symbolElement(symbol, symbol.label)]
      : [symbolElement(symbol), text];
  }
}
