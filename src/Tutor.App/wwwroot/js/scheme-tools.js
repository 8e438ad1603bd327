// The scheme editor's tools. Each changes the scheme as data, and the tables are then written anew.
"use strict";

(() => {
  const { svg } = SchemeBoard;
  const reach = 16;
  const letters = [..."ABCDEGHKLNOPRSTUVWXYZ"];
  const sizes = schemeSettings.givens === "yes" ? ["F", "M", "q"] : ["10", "10", "5"];
  const buttons = [...schemeEditor.querySelectorAll("[data-tool]")];
  let [tool, chosen, pressed] = [null, null, null];

  const distance = (a, b) => SchemeBoard.pixels(Math.hypot(a.x - b.x, a.y - b.y));
  const placesOf = (scheme) => [...SchemeSizes.places(scheme).values()];
  const touches = (name) => (member) => member.from === name || member.to === name;
  const redraw = (isForced) => SchemeBoard.draw(SchemeTables.read(), { chosen, isForced });

  function pointerAt(event) {
    const box = svg.getBoundingClientRect();
    return SchemeBoard.toWorld({ x: event.clientX - box.left, y: event.clientY - box.top });
  }

  function pointNear(scheme, at) {
    const [nearest] = placesOf(scheme).sort((a, b) => distance(a, at) - distance(b, at));
    return nearest && distance(nearest, at) < reach ? nearest.row : null;
  }

  function memberNear(scheme, at) {
    const places = SchemeSizes.places(scheme);
    for (const member of scheme.member) {
      const [a, b] = [places.get(member.from), places.get(member.to)];
      if (!a || !b) continue;
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const share = ((at.x - a.x) * dx + (at.y - a.y) * dy) / (dx * dx + dy * dy);
      const isNear = distance(at, { x: a.x + share * dx, y: a.y + share * dy }) < reach * 0.7;
      if (share > 0 && share < 1 && isNear) return { member, a, b, share };
    }
    return null;
  }

  // In line with another point a coordinate takes that point's formula, so that they stay in line in every variant.
  function snapped(scheme, at, axis, except) {
    const step = SchemeBoard.step();
    const inLine = placesOf(scheme).find(
      (place) => place.row.name !== except && SchemeBoard.pixels(Math.abs(place[axis] - at[axis])) < reach / 2,
    );
    const count = Math.round(at[axis] / SchemeSizes.valueOf(step));
    return SchemeSizes.write(inLine?.sums[axis] ?? SchemeSizes.add({}, step, count));
  }

  function addPoint(scheme, x, y) {
    const names = [...letters, ...Array.from({ length: 99 }, (_, at) => `P${at + 1}`)];
    const row = { name: names.find((name) => !scheme.point.some((point) => point.name === name)), x, y };
    scheme.point.push(row);
    return row;
  }

  // The new point lies on the member in every variant: at a step of the grid, or else at a quarter of its length.
  function split(scheme, { member, a, b, share }) {
    const run = (axis) => SchemeSizes.add(b.sums[axis], a.sums[axis], -1);
    const isPlain = ["x", "y"].every((axis) => Object.entries(run(axis)).every(([symbol, times]) => !symbol || !times));
    const steps = Math.max(Math.abs(b.x - a.x), Math.abs(b.y - a.y)) / SchemeSizes.valueOf(SchemeBoard.step());
    const parts = isPlain && steps > 1 ? steps : 4;
    const cut = Math.min(Math.max(Math.round(share * parts), 1), Math.ceil(parts) - 1) / parts;
    const at = (axis) => SchemeSizes.write(SchemeSizes.add(a.sums[axis], run(axis), cut));
    const row = addPoint(scheme, at("x"), at("y"));
    const pinned = (end) => ([end, "both"].includes(member.pinned) ? end : "");
    const halves = [{ to: row.name, pinned: pinned("start") }, { from: row.name, pinned: pinned("end") }];
    scheme.member.splice(scheme.member.indexOf(member), 1, ...halves.map((half) => ({ ...member, ...half })));
    return row;
  }

  function pointOn(scheme, at) {
    const found = memberNear(scheme, at);
    return pointNear(scheme, at) ?? (found && split(scheme, found));
  }

  // The row below may count from this point, and must stay where it is when this one moves or goes.
  function unhook(scheme, row) {
    const next = placesOf(scheme).find((place) => place.row === scheme.point[scheme.point.indexOf(row) + 1]);
    for (const axis of ["x", "y"].filter((one) => next?.row[one].startsWith("+"))) {
      if (!SchemeSizes.hasRange(next.sums[axis])) next.row[axis] = SchemeSizes.write(next.sums[axis]);
    }
  }

  function erasePoint(scheme, row) {
    const [first, second, third] = scheme.member.filter(touches(row.name));
    if (second && !third && first.to === second.from) first.to = second.to;
    unhook(scheme, row);
    scheme.point = scheme.point.filter((point) => point !== row);
    scheme.member = scheme.member.filter((member) => !touches(row.name)(member));
    scheme.load = scheme.load.filter((load) => load.at !== row.name && load.to !== row.name);
  }

  const toggle = (column, value) => (scheme, { at }) => {
    const row = pointOn(scheme, at);
    if (row) row[column] = row[column] === value ? "" : value;
  };

  const tools = {
    ...Object.fromEntries(["pin", "roller", "roller-x", "fixed"].map((kind) => [kind, toggle("support", kind)])),
    hinge: toggle("hinge", "yes"),
    draw(scheme, { at }) {
      const { name } = pointOn(scheme, at) ?? addPoint(scheme, snapped(scheme, at, "x"), snapped(scheme, at, "y"));
      const isJoined = scheme.member.filter(touches(name)).some(touches(chosen));
      if (chosen && name !== chosen && !isJoined) scheme.member.push({ from: chosen, to: name });
      chosen = name === chosen ? null : name;
    },
    move(scheme, { at }, end) {
      const row = pointNear(scheme, at);
      if (!row || distance(at, end) < reach / 2) return;
      const [x, y] = ["x", "y"].map((axis) => snapped(scheme, end, axis, row.name));
      const isMoved = (axis) => SchemeBoard.pixels(Math.abs(end[axis] - at[axis])) >= reach / 2;
      unhook(scheme, row);
      Object.assign(row, isMoved("x") && { x }, isMoved("y") && { y });
    },
    force(scheme, { at }, end) {
      const turn = (Math.round((Math.atan2(end.y - at.y, end.x - at.x) * 4) / Math.PI) + 8) % 8;
      const direction = distance(at, end) < reach ? "down" : Object.keys(SchemeBoard.bearings)[turn];
      const [row, angle] = [pointOn(scheme, at), direction.includes("-") ? "45" : ""];
      if (row) scheme.load.push({ kind: "force", at: row.name, size: sizes[0], direction, angle });
    },
    couple(scheme, { at }) {
      const row = pointOn(scheme, at);
      const known = scheme.load.find((load) => load.kind === "couple" && load.at === row?.name);
      if (known) known.direction = known.direction === "cw" ? "ccw" : "cw";
      else if (row) scheme.load.push({ kind: "couple", at: row.name, size: sizes[1], direction: "cw" });
    },
    distributed(scheme, { at }, end) {
      const first = chosen ?? pointOn(scheme, at)?.name;
      const last = chosen || distance(at, end) >= reach ? pointOn(scheme, end)?.name : null;
      chosen = last ? null : first;
      if (!first || !last || first === last) return;
      const places = SchemeSizes.places(scheme);
      const direction = places.get(first).x === places.get(last).x ? "right" : "down";
      scheme.load.push({ kind: "distributed", at: first, to: last, size: sizes[2], direction });
    },
    erase(scheme, { at, load }) {
      const [row, found] = [pointNear(scheme, at), memberNear(scheme, at)];
      if (load !== undefined) scheme.load.splice(load, 1);
      else if (row) erasePoint(scheme, row);
      else scheme.member = scheme.member.filter((member) => member !== found?.member);
    },
  };

  function choose(button) {
    [tool, chosen] = [button.dataset.tool, null];
    for (const other of buttons) other.ariaPressed = other === button;
    schemeEditor.querySelector(".scheme-help").textContent = button.dataset.help;
    redraw();
  }

  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    pressed = { at: pointerAt(event), load: event.target.closest("[data-load]")?.dataset.load };
    svg.setPointerCapture(event.pointerId);
  });

  svg.addEventListener("pointermove", (event) => {
    if (!pressed || !["move", "force"].includes(tool)) return;
    const scheme = SchemeTables.read();
    tools[tool](scheme, pressed, pointerAt(event));
    SchemeBoard.draw(scheme, { isFitted: false });
  });

  svg.addEventListener("pointerup", (event) => {
    if (!pressed) return;
    const scheme = SchemeTables.read();
    if (!scheme.point.some((point) => point.name === chosen)) chosen = null;
    tools[tool](scheme, pressed, pointerAt(event));
    pressed = null;
    SchemeTables.write(scheme);
  });

  svg.addEventListener("pointercancel", () => {
    pressed = null;
    redraw();
  });

  // When this page has nothing left to undo, the button goes on to the server, which keeps the saved changes.
  document.querySelector("[value=undo]").addEventListener("click", (event) => {
    if (SchemeTables.undo()) event.preventDefault();
  });

  document.addEventListener("keydown", (event) => {
    const isUndo = event.code === "KeyZ" && (event.ctrlKey || event.metaKey) && !event.shiftKey;
    if (isUndo && !event.target.matches("input, textarea") && SchemeTables.undo()) event.preventDefault();
    if (event.key === "Escape") choose(buttons.find((button) => button.dataset.tool === tool));
  });

  // The grid is no part of the task, so there is nothing to save.
  document.getElementById("scheme-grid").addEventListener("input", (event) => {
    event.stopPropagation();
    redraw();
  });

  for (const button of buttons) button.addEventListener("click", () => choose(button));
  for (const part of document.querySelectorAll(".scheme-board, [value=undo]")) part.hidden = false;
  schemeEditor.closest("form").addEventListener("input", () => redraw());
  new ResizeObserver(() => redraw(true)).observe(svg);
  choose(buttons[0]);
  redraw(true);
})();
