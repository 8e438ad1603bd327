// The scheme editor's tables as data, with undo, and the sizes in them as numbers to draw by.
"use strict";

const schemeEditor = document.getElementById("scheme-editor");
const schemeSettings = schemeEditor.querySelector(".scheme-board").dataset;

const SchemeTables = (() => {
  const telling = { point: ["name", "x", "y"], member: ["from", "to"], load: ["at", "size"] };
  const earlier = [];
  const bodyOf = (table) => schemeEditor.querySelector(`[data-table=${table}] tbody`);
  const cellsOf = (row) => [...row.querySelectorAll("[name]")].map((field) => [field.name.split("-")[1], field]);

  function rowsOf(table) {
    const values = (row) => Object.fromEntries(cellsOf(row).map(([column, field]) => [column, field.value.trim()]));
    return [...bodyOf(table).rows].map(values).filter((row) => telling[table].some((column) => row[column]));
  }

  function fill(row, values) {
    for (const [column, field] of cellsOf(row)) field.value = values[column] ?? field.options?.[0].value ?? "";
    return row;
  }

  // One blank row is enough where the next can be added as soon as it is typed in.
  function keepBlankRow(table) {
    const [body, isBlank] = [bodyOf(table), (row) => [...row.querySelectorAll("input")].every((one) => !one.value)];
    if (!isBlank(body.lastElementChild)) body.append(fill(body.lastElementChild.cloneNode(true), {}));
  }

  function put(scheme) {
    for (const table in telling) {
      const sample = bodyOf(table).rows[0];
      bodyOf(table).replaceChildren(...[...scheme[table], {}].map((values) => fill(sample.cloneNode(true), values)));
    }
  }

  const typed = () => ({ point: rowsOf("point"), member: rowsOf("member"), load: rowsOf("load") });
  let settled = JSON.stringify(typed());

  function settle() {
    const now = JSON.stringify(typed());
    if (now !== settled) earlier.push(settled);
    settled = now;
  }

  const announce = () => schemeEditor.querySelector("[name]").dispatchEvent(new Event("input", { bubbles: true }));

  put(typed());
  schemeEditor.addEventListener("change", settle);
  schemeEditor.addEventListener("input", () => Object.keys(telling).forEach(keepBlankRow));
  return {
    read() {
      const scheme = typed();
      const chain = scheme.point.slice(1).map((point, at) => ({ from: scheme.point[at].name, to: point.name }));
      return scheme.member.length > 0 ? scheme : { ...scheme, member: chain };
    },
    write(scheme) {
      settle();
      put(scheme);
      settle();
      announce();
    },
    undo() {
      settle();
      if (earlier.length === 0) return false;
      put(JSON.parse((settled = earlier.pop())));
      announce();
      return true;
    },
  };
})();

// A size is a sum: { "": 1.5, a: 2 } is 1.5 + 2a. The server reads any formula; a drawing needs only these.
const SchemeSizes = (() => {
  const unknownLength = 2;
  const range = "?";
  const numbersIn = (text) => (text.match(/\d+(?:[.,]\d+)?/g) ?? []).map((digits) => +digits.replace(",", "."));

  function typical(text) {
    const [first = unknownLength, second = first] = numbersIn(text);
    return (first + second) / 2;
  }

  function given(symbol) {
    const row = [...document.querySelectorAll("[name^=given-][name$=-symbol]")].find((one) => one.value === symbol);
    return typical(row?.form.elements[row.name.replace("symbol", "values")].value ?? "");
  }

  function add(sum, other, times = 1) {
    const total = { ...sum };
    for (const symbol in other) total[symbol] = (total[symbol] ?? 0) + other[symbol] * times;
    return total;
  }

  function read(text) {
    const negated = text.match(/^-\(([^()]*)\)$/);
    if (negated) return add({}, read(negated[1]), -1);
    const terms = text.replace("−", "-").replace(/\s/g, "").split(/(?=[+-])/).filter(Boolean);
    const parts = terms.map((term) => term.match(/^([+-]?)(\d+(?:[.,]\d+)?)?[*·]?(\p{L}\w{0,2})?(?:\/(\d+))?$/u));
    if (parts.includes(null)) return { [range]: typical(text) };
    return parts.reduce((sum, [, sign, times = "1", symbol = "", over = 1]) => {
      const key = /^(м|m)$/.test(symbol) ? "" : symbol;
      return add(sum, { [key]: +(sign + times.replace(",", ".")) / over });
    }, {});
  }

  const valueOf = (sum) =>
    Object.entries(sum).reduce((total, [key, times]) => total + times * (key && key !== range ? given(key) : 1), 0);

  // A range in a cell has no name, so a sum that holds one can only be written as its typical number.
  function write(sum) {
    const terms = Object.entries(sum[range] ? { "": valueOf(sum) } : sum).map(([symbol, times]) => {
      const digits = `${+Math.abs(times).toFixed(3)}`.replace(".", schemeSettings.decimal);
      return digits === "0" ? "" : `${times < 0 ? "-" : "+"}${digits === "1" && symbol ? "" : digits}${symbol}`;
    });
    return terms.join("").replace(/^\+/, "") || "0";
  }

  // By name: the point's row, its coordinates as sums, and as numbers.
  function places(scheme) {
    let last = { x: {}, y: {} };
    return new Map(
      scheme.point.map((row) => {
        const at = (axis) => (row[axis].startsWith("+") ? add(last[axis], read(row[axis].slice(1))) : read(row[axis]));
        last = { x: at("x"), y: at("y") };
        return [row.name, { row, sums: last, x: valueOf(last.x), y: valueOf(last.y) }];
      }),
    );
  }

  return { add, read, write, valueOf, places, hasRange: (sum) => Boolean(sum[range]) };
})();
