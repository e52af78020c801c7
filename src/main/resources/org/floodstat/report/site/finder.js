// Joins the search, the legend, the map and the list. StationFinder.java writes NETWORK and STATIONS into stations.js.

(() => {
  const [finder, search, count, inView, mapFrame] =
    ["finder", "search", "count", "in-view", "map"].map(id => document.getElementById(id));
  const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const isPlaced = station => station.point.length > 0;
  const labelOf = ({cells: [id, name]}) => name && name !== id ? `${name} (${id})` : id;
  const columnOf = name => NETWORK.columns.indexOf(name);

  finder.hidden = false;
  const list = new StationList(document.getElementById("list"), STATIONS, (station, asker) => map.locate(station, asker), () => {
    find();
    showList();
  });
  const map = mapFrame && new StationMap(mapFrame, STATIONS.filter(isPlaced), labelOf, popupOf);
  const isText = list.headings.map(heading => !heading.matches(".number"));
  const hiddenClasses = new Set();
  let theme;
  let found;

  function popupOf(station) {
    const facts = station.cells.flatMap((text, column) => column < columnOf("region") || column === columnOf("why") || !text ? [] : [
      element("dt", {}, list.headings[column].textContent),
      element("dd", {class: list.isExtrapolated(station, column) ? "extrapolated" : ""}, text, ...trendVerdict(station, column)),
    ]);
    return element("div", {class: "popup"},
      element("a", {href: station.page}, labelOf(station)),
      element("dl", {}, ...facts),
      element("p", {}, station.cells[columnOf("why")]));
  }

  /** A slope is given with the verdict of the tests, because most slopes are chance. */
  function trendVerdict(station, column) {
    const trend = list.themeOf(column);
    return column === columnOf("trend_percent") ? [` (${NETWORK.themes[trend].classes[station.classes[trend]].label})`] : [];
  }

  function find() {
    const terms = plain(search.value).split(/\s+/).filter(Boolean);
    const words = station => station.words ??= plain(station.cells.filter((_, column) => isText[column]).join(" "));
    found = STATIONS.filter(station =>
      !hiddenClasses.has(station.classes[theme]) && terms.every(term => words(station).includes(term)));
  }

  function filter() {
    find();
    map?.show(found.filter(isPlaced), station => NETWORK.themes[theme].classes[station.classes[theme]]);
    showList();
  }

  function showList() {
    const view = inView?.checked && map.map.getBounds();
    const listed = view ? found.filter(station => isPlaced(station) && view.contains(station.point)) : found;
    count.textContent = `${listed.length} / ${STATIONS.length}`;
    list.show(listed, theme);
  }

  /** Colours the map by a theme. Each entry of its legend can hide its stations. */
  function chooseTheme(index) {
    theme = index;
    hiddenClasses.clear();
    const {name, column, classes} = NETWORK.themes[index];
    const sizes = classes.map(() => 0);
    STATIONS.forEach(station => sizes[station.classes[index]]++);
    // The classes of trend are verdicts, and so have no unit.
    document.querySelector("#legend legend").textContent =
      column === "trend_percent" ? name : list.headings[columnOf(column)].textContent;
    document.querySelector("#legend div").replaceChildren(...classes.flatMap((symbol, i) => {
      const box = element("input", {type: "checkbox", checked: ""});
      box.addEventListener("change", () => {
        box.checked ? hiddenClasses.delete(i) : hiddenClasses.add(i);
        filter();
      });
      return sizes[i] === 0 ? [] : [element("label", {}, box, symbolElement(symbol), symbol.label, element("small", {}, `(${sizes[i]})`))];
    }));
    filter();
  }

  function showFound() {
    filter();
    const points = found.filter(isPlaced).map(station => station.point);
    points.length > 0 && map.fit(points);
  }

  /** A station's page links back with its id after the #. */
  function followAddress() {
    const id = new URLSearchParams(location.hash.slice(1)).get("station");
    const station = STATIONS.find(one => one.cells[0] === id);
    if (station && isPlaced(station)) {
      map.locate(station);
    } else if (station) {
      search.value = id;
      filter();
      search.focus();
    }
  }

  // Without any catchment area there is no specific flood, and the caveats are shown first.
  const first = STATIONS.some(station => station.cells[columnOf("specific_flood")]) ? 0 : list.themeOf(columnOf("gravity"));
  document.querySelector("#themes div").append(...NETWORK.themes.map(({name}, index) => {
    const choice = Object.assign(element("input", {type: "radio", name: "theme"}), {checked: index === first});
    choice.addEventListener("change", () => chooseTheme(index));
    return element("label", {}, choice, name);
  }));
  search.addEventListener("input", showFound);
  search.addEventListener("keydown", event => {
    if (event.key === "Enter" && found.length > 0) {
      event.preventDefault();
      const best = found.find(station => plain(station.cells[0]) === plain(search.value.trim())) ?? found[0];
      isPlaced(best) ? map.locate(best, search) : list.body.querySelector("a")?.focus();
    }
  });
  inView?.addEventListener("change", showList);
  map?.map.on("moveend", () => inView.checked && showList());
  addEventListener("hashchange", followAddress);
  chooseTheme(first);
  followAddress();
})();
