// Sketches the scheme of the editor's tables on a grid. The figure that students get is drawn by the server.
"use strict";

const SchemeBoard = (() => {
  const svg = schemeEditor.querySelector(".scheme-board svg");
  const margin = 62;
  const bearings = {
    right: 0, "up-right": 45, up: 90, "up-left": 135, left: 180, "down-left": 225, down: 270, "down-right": 315,
  };
  const supports = {
    pin: "M0 0l-9 16h18zM-14 16h28m-24 0l-4 5m12-5l-4 5m12-5l-4 5m12-5l-4 5",
    roller: "M0 0v12m-3 3a3 3 0 1 0 6 0a3 3 0 1 0-6 0M-12 19h24m-20 0l-4 5m12-5l-4 5m12-5l-4 5",
    fixed: "M-16 0h32m-26 0l-6 7m14-7l-6 7m14-7l-6 7m14-7l-6 7",
  };
  let view = { scale: 1, x: 0, y: 0 };

  const toScreen = ({ x, y }) => ({ x: view.x + x * view.scale, y: view.y - y * view.scale });
  const toWorld = ({ x, y }) => ({ x: (x - view.x) / view.scale, y: (view.y - y) / view.scale });

  function step() {
    const typed = SchemeSizes.read(document.getElementById("scheme-grid").value);
    return SchemeSizes.valueOf(typed) >= 0.05 ? typed : { "": 1 };
  }

  function add(parent, tag, attributes, text = "") {
    const element = parent.appendChild(document.createElementNS(svg.namespaceURI, tag));
    for (const name in attributes) element.setAttribute(name, attributes[name]);
    element.textContent = text;
    return element;
  }

  // The view stays while the scheme is in it, so that a point lands where the last one led the eye.
  function fit(places, isForced) {
    const [width, height] = [svg.clientWidth, svg.clientHeight];
    const isSeen = ({ x, y }) => x > 36 && x < width - 36 && y > 44 && y < height - 26;
    if (!isForced && places.map(toScreen).every(isSeen)) return;
    const bounds = (axis, least) => {
      const values = places.length > 0 ? places.map((place) => place[axis]) : [0, least];
      return [Math.min(...values), Math.max(...values)];
    };
    const [[left, right], [bottom, top]] = [bounds("x", 8), bounds("y", 4)];
    const across = (width - 2 * Math.min(margin, width / 8)) / Math.max(right - left, Math.min(8, width / 60));
    const scale = Math.min(across, (height - 2 * margin) / (top - bottom));
    view = { scale, x: (width - (left + right) * scale) / 2, y: (height + (bottom + top) * scale) / 2 + 8 };
  }

  function grid() {
    const pitch = SchemeSizes.valueOf(step()) * view.scale;
    const lines = (origin, length, line) =>
      Array.from({ length: pitch < 5 ? 0 : length / pitch + 2 }, (_, at) => line((origin % pitch) + at * pitch));
    const d = [...lines(view.x, svg.clientWidth, (x) => `M${x} 0v999`), ...lines(view.y, 999, (y) => `M0 ${y}h9999`)];
    add(svg, "path", { class: "grid", d: d.join("") });
    add(svg, "path", { class: "axes", d: `M${view.x} 0v999M0 ${view.y}h9999` });
  }

  function arrow(parent, { x, y }, bearing, length) {
    const transform = `translate(${x} ${y}) rotate(${-bearing})`;
    add(parent, "path", { transform, d: `M${-length} 0H-4m-8-3.5l8 3.5l-8 3.5` });
    add(parent, "path", { transform, class: "reach", d: `M${-length} 0H-12` });
    const turn = (bearing * Math.PI) / 180;
    return { x: x - (length + 12) * Math.cos(turn), y: y + (length + 8) * Math.sin(turn) + 4 };
  }

  function load(row, index, at) {
    const [from, to, bearing] = [at(row.at), at(row.to), bearings[row.direction] ?? 270];
    if (!from) return;
    const group = add(svg, "g", { class: "load", "data-load": index });
    if (row.kind === "force") {
      add(group, "text", arrow(group, from, bearing, 46), row.size);
    } else if (row.kind === "couple") {
      const transform = `translate(${from.x} ${from.y}) scale(${row.direction === "ccw" ? -1 : 1} 1)`;
      add(group, "path", { transform, d: "M-18 6A19 19 0 1 1 15 12m7-4l-7 4l1-9" });
      add(group, "path", { transform, class: "reach", d: "M-18 6A19 19 0 1 1 15 12" });
      add(group, "text", { x: from.x + 28, y: from.y - 18 }, row.size);
    } else if (to) {
      const count = 2 * Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 32) || 2;
      const [first, last] = [row.size, row.end || row.size].map((size) => (size === "0" ? 6 : 28));
      for (let i = 0; i <= count; i++) {
        const between = (a, b) => a + ((b - a) * i) / count;
        const head = { x: between(from.x, to.x), y: between(from.y, to.y) };
        const tail = arrow(group, head, bearing, between(first, last));
        if (2 * i === count) add(group, "text", tail, row.end ? `${row.size} … ${row.end}` : row.size);
      }
    }
  }

  function support({ name, support: kind }, scheme, at) {
    const [{ x, y }, member] = [at(name), scheme.member.find((one) => one.from === name || one.to === name)];
    const other = (member && at(member.from === name ? member.to : member.from)) ?? { x, y: y - 1 };
    const behind = (Math.atan2(y - other.y, x - other.x) * 180) / Math.PI;
    const turns = { fixed: behind - 90, "roller-x": other.x < x ? -90 : 90 };
    const transform = `translate(${x} ${y}) rotate(${turns[kind] ?? 0})`;
    add(svg, "path", { class: "support", transform, d: supports[kind.replace("-x", "")] });
  }

  function draw(scheme, { chosen, isFitted = true, isForced = false } = {}) {
    const places = SchemeSizes.places(scheme);
    const at = (name) => places.has(name) && toScreen(places.get(name));
    if (isFitted) fit([...places.values()], isForced);
    svg.replaceChildren();
    grid();
    scheme.load.forEach((row, index) => load(row, index, at));
    for (const [index, { from, to }] of scheme.member.entries()) {
      const [a, b] = [at(from), at(to)];
      if (!a || !b) continue;
      add(svg, "path", { class: "member", d: `M${a.x} ${a.y}L${b.x} ${b.y}` });
      add(svg, "text", { class: "number", x: (a.x + b.x) / 2 + 8, y: (a.y + b.y) / 2 + 15 }, index + 1);
    }

    for (const { row } of places.values()) {
      const [{ x, y }, isHinge] = [at(row.name), row.hinge || schemeEditor.querySelector("[name=truss]").checked];
      if (row.support) support(row, scheme, at);
      if (row.name === chosen) add(svg, "circle", { class: "chosen", cx: x, cy: y, r: 11 });
      add(svg, "circle", { class: isHinge ? "hinge" : "point", cx: x, cy: y, r: isHinge ? 5 : 3 });
      add(svg, "text", { class: "name", x: x - 19, y: row.support ? y - 8 : y + 17 }, row.name);
    }
  }

  return { svg, bearings, step, draw, toScreen, toWorld, pixels: (metres) => metres * view.scale };
})();
