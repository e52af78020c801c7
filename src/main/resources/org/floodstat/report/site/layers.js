// The layers of the map that are drawn on a canvas: the stations and the graticule.

/** A canvas that covers the view and a margin around it. A subclass has paint(pen, origin, size), in map pixels. */
const CanvasLayer = L.Layer.extend({
  initialize(options) {
    L.setOptions(this, options);
  },

  onAdd(map) {
    this.map = map;
    this.canvas = L.DomUtil.create("canvas", "leaflet-zoom-animated", this.getPane());
    this.redraw();
  },

  getEvents() {
    return {
      [this.options.redrawOn]: this.redraw,
      zoomanim: event => this.stretch(event.center, event.zoom),
      zoom: () => this.stretch(this.map.getCenter(), this.map.getZoom()),
    };
  },

  redraw() {
    const {map, canvas} = this;
    const margin = map.getSize().multiplyBy(this.options.margin).round();
    const size = map.getSize().add(margin.multiplyBy(2));
    const corner = map.containerPointToLayerPoint(margin.multiplyBy(-1)).round();
    this.drawn = {origin: corner.add(map.getPixelOrigin()), zoom: map.getZoom()};
    L.DomUtil.setPosition(canvas, corner);
    Object.assign(canvas, {width: size.x * devicePixelRatio, height: size.y * devicePixelRatio});
    Object.assign(canvas.style, {width: `${size.x}px`, height: `${size.y}px`});
    this.paint(canvas.getContext("2d"), this.drawn.origin, size);
  },

  /** While the map zooms, the last drawing is stretched to the view with this centre. */
  stretch(centre, zoom) {
    const {map, drawn} = this;
    const scale = map.getZoomScale(zoom, drawn.zoom);
    const inView = drawn.origin.multiplyBy(scale).subtract(map.project(centre, zoom)).add(map.getSize().divideBy(2));
    L.DomUtil.setTransform(this.canvas, map.containerPointToLayerPoint(inView), scale);
  },
});

/** The stations. Each is projected once, at zoom 0, so that a drawing needs only a multiplication for it. */
const StationLayer = CanvasLayer.extend({
  options: {pane: "overlayPane", margin: 0.25, redrawOn: "moveend"},
  marks: [],

  /** Shows these stations, each with the symbol that the function gives it. */
  show(stations, symbolOf) {
    this.marks = stations
      .map(station => ({station, symbol: symbolOf(station), at: station.projected ??= this.map.project(station.point, 0)}))
      .sort((a, b) => a.symbol.layer - b.symbol.layer);
    this.redraw();
  },

  paint(pen, origin, size) {
    const scale = this.map.getZoomScale(this.map.getZoom(), 0);
    const visible = this.marks.filter(({at}) => {
      const [x, y] = [at.x * scale - origin.x, at.y * scale - origin.y];
      return x >= 0 && y >= 0 && x <= size.x && y <= size.y;
    });
    // Symbols shrink as they grow in number, so that they cover about the same share of the map.
    const width = Math.max(6, Math.min(17, 0.25 * Math.sqrt(size.x * size.y / visible.length)));
    const pixels = Math.round(width * devicePixelRatio);
    const images = new Map();
    for (const {symbol, at} of visible) {
      if (!images.has(symbol)) {
        images.set(symbol, symbolImage(symbol, pixels));
      }
      pen.drawImage(images.get(symbol),
        Math.round((at.x * scale - origin.x) * devicePixelRatio - pixels / 2),
        Math.round((at.y * scale - origin.y) * devicePixelRatio - pixels / 2));
    }
  },

  /** The stations within so many pixels of a place, the nearest first. */
  near(place, pixels) {
    const target = this.map.project(place, 0);
    const reach = pixels / this.map.getZoomScale(this.map.getZoom(), 0);
    return this.marks.filter(({at}) => at.distanceTo(target) <= reach)
      .sort((a, b) => a.at.distanceTo(target) - b.at.distanceTo(target))
      .map(mark => mark.station);
  },
});

/** Lines of latitude and longitude, or of map coordinates on a plane, with their values along the edges of the view. */
const Graticule = CanvasLayer.extend({
  options: {margin: 0, redrawOn: "move"},

  paint(pen, origin, size) {
    const {map} = this;
    const view = map.getBounds();
    const pixel = (north, east) => map.project([north, east]).subtract(origin).round();
    const step = this.roundStep((view.getEast() - view.getWest()) * 110 / size.x);
    const multiples = (from, to) => Array.from(
      {length: Math.max(0, Math.floor(to / step) - Math.ceil(from / step) + 1)}, (_, i) => (Math.ceil(from / step) + i) * step);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = "11px system-ui, sans-serif";
    const draw = (line, label, x, y) => {
      pen.fillStyle = "#5b73902e";
      pen.fillRect(...line);
      pen.fillStyle = "#566170";
      pen.fillText(label, x, y);
    };
    for (const east of multiples(view.getWest(), view.getEast())) {
      const {x} = pixel(0, east);
      draw([x, 0, 1, size.y], this.label(east, "E", "W"), x + 4, size.y - 6);
    }
    pen.textAlign = "right";
    const limit = this.options.planar ? Infinity : 85;
    for (const north of multiples(Math.max(-limit, view.getSouth()), Math.min(limit, view.getNorth()))) {
      const {y} = pixel(north, 0);
      draw([0, y, size.x, 1], this.label(north, "N", "S"), size.x - 5, y - 4);
    }
  },

  roundStep(least) {
    const power = 10 ** Math.floor(Math.log10(least));
    const steps = !this.options.planar && least > 10 ? [15, 30, 45, 90] : [1, 2, 5, 10].map(factor => factor * power);
    return steps.find(step => step >= least) ?? steps.at(-1);
  },

  label(value, positive, negative) {
    const text = number => number.toLocaleString(document.documentElement.lang, {maximumFractionDigits: 5, useGrouping: false});
    if (this.options.planar) {
      return `${text(value / 1000)} km`;
    }
    const degrees = L.Util.wrapNum(value, [-180, 180], true);
    return `${text(Math.abs(degrees))}°${degrees % 180 === 0 ? "" : degrees > 0 ? positive : negative}`;
  },
});
