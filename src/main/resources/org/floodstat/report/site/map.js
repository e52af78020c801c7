// The map of the stations, on Leaflet.

class StationMap {
  /** The functions give the text of a station's label and the content of its popup. */
  constructor(container, stations, labelOf, popupOf) {
    Object.assign(this, {container, labelOf, popupOf});
    this.whole = L.latLngBounds(stations.map(station => station.point));
    // On a plane, a pixel at zoom 0 is a metre. At the zoom called near, it is about 50 m in either frame.
    const frame = NETWORK.planar ? {crs: L.CRS.Simple, minZoom: -17, maxZoom: 0} : {minZoom: 0, maxZoom: 17};
    this.near = NETWORK.planar ? -5.5 : 11;
    this.map = L.map(container, {...frame, zoomSnap: 0.25, zoomControl: false, scrollWheelZoom: false, fadeAnimation: false});
    this.showWhole();
    this.addControls();
    this.layer = new StationLayer().addTo(this.map);
    this.addBasemap(NETWORK.basemap, this.whole.getEast() > 180);
    this.listen();
  }

  addControls() {
    const {map, container: {dataset: texts}} = this;
    const zoom = L.control.zoom({zoomInTitle: texts.zoomIn, zoomOutTitle: texts.zoomOut}).addTo(map);
    const whole = element("a", {href: "#", role: "button", title: texts.whole, "aria-label": texts.whole, class: "leaflet-control-zoom-out"}, "⌂");
    L.DomEvent.disableClickPropagation(whole).on(whole, "click", event => {
      L.DomEvent.stop(event);
      this.showWhole();
    });
    zoom.getContainer().append(whole);
    L.control.scale({imperial: false, maxWidth: 140}).addTo(map);
    map.attributionControl.setPrefix("Leaflet").setPosition("topright");
  }

  /** The graticule lies under the tiles, so that it shows wherever they cannot be loaded. */
  addBasemap({tiles, attribution, areas, lines}, crosses180) {
    const {map} = this;
    map.createPane("background").style.zIndex = tiles ? 250 : 100;
    map.createPane("graticule").style.zIndex = 150;
    new Graticule({pane: "graticule", planar: NETWORK.planar}).addTo(map);
    const style = {renderer: L.canvas({pane: "background", padding: 0.25}), interactive: false, weight: 1};
    for (const turn of crosses180 ? [0, 360] : [0]) {
      const turned = line => line.map(([north, east]) => [north, east + turn]);
      areas.forEach(rings => L.polygon(rings.map(turned), {...style, color: "#8d99a6", fill: !tiles, fillColor: "#fff", fillOpacity: 0.8}).addTo(map));
      lines.forEach(line => L.polyline(turned(line), {...style, color: "#7fb0d6"}).addTo(map));
    }
    // Leaflet takes the attribution for markup, so it is escaped.
    map.attributionControl.addAttribution(element("span", {}, attribution).innerHTML);
    if (tiles) {
      L.tileLayer(tiles).addTo(map);
    }
  }

  listen() {
    const {map, layer, container} = this;
    const reach = matchMedia("(pointer: coarse)").matches ? 22 : 10;
    const label = L.tooltip({direction: "auto", offset: [10, 0]});
    map.on("mousemove", ({latlng}) => {
      const [station] = layer.near(latlng, reach);
      container.classList.toggle("over-station", Boolean(station));
      if (station) {
        label.setLatLng(station.point).setContent(element("span", {}, this.labelOf(station))).addTo(map);
      } else {
        label.remove();
      }
    });
    map.on("mouseout movestart popupopen", () => label.remove());
    // Another click goes on to the next station under the pointer, as several may share a place.
    map.on("click", ({latlng}) => {
      const stations = layer.near(latlng, reach);
      if (stations.length > 0) {
        this.open(stations[(stations.indexOf(this.opened) + 1) % stations.length]);
      }
    });
    // The wheel scrolls the page until the reader has turned to the map.
    map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
    container.addEventListener("keydown", event => {
      if (event.key === "Enter" && event.target === container) {
        event.preventDefault();
        const [station] = layer.near(map.getCenter(), Infinity);
        station && this.open(station, container);
      } else if (event.key === "Escape") {
        map.closePopup();
      }
    });
    // Paper has another size than the screen, and is to show the same part of the map.
    let onScreen;
    addEventListener("beforeprint", () => onScreen = map.getBounds());
    matchMedia("print").addEventListener("change", () => {
      map.invalidateSize();
      onScreen && map.fitBounds(onScreen, {animate: false});
    });
  }

  /** Opens a station's popup. If an element asked for it, the focus goes into the popup and later returns there. */
  open(station, asker) {
    const {map, container} = this;
    const size = map.getSize();
    const width = Math.min(300, size.x - 100);
    const popup = L.popup({minWidth: width, maxWidth: width, maxHeight: size.y - 90, autoPanPaddingTopLeft: [48, 22]})
      .setLatLng(station.point).setContent(this.popupOf(station)).openOn(map);
    this.opened = station;
    popup.getElement().querySelector(".leaflet-popup-close-button").setAttribute("aria-label", container.dataset.close);
    if (asker) {
      popup.getElement().querySelector(".popup a").focus({preventScroll: true});
      popup.on("remove", () => document.activeElement === document.body && asker.focus());
    }
  }

  /** Zooms to a station and opens its popup. */
  locate(station, asker) {
    this.container.scrollIntoView({block: "nearest"});
    this.map.setView(station.point, Math.max(this.map.getZoom(), this.near - 2), {animate: false});
    this.open(station, asker);
  }

  show(stations, symbolOf) {
    this.map.closePopup();
    this.layer.show(stations, symbolOf);
  }

  showWhole() {
    this.fit(this.whole);
  }

  /** Shows all of some bounds or points. */
  fit(bounds) {
    this.map.fitBounds(bounds, {padding: [30, 30], maxZoom: this.near, animate: false});
  }
}
