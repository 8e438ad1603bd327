// Lets a student answer on the diagram itself. The field that opens there only stands in for a row of the sheet:
// it fills that row, and the row's own button checks it.
"use strict";

(() => {
  const sheet = document.getElementById("sheet");
  const pad = document.getElementById("ordinate");
  const [label, text, choice, verdict] = ["label", "input", "select", "output"].map((tag) => pad.querySelector(tag));
  const reach = 44;

  // The field stands this far under its mark, clear of the ordinate that is being drawn.
  const clearance = 62;
  let open = null;

  const rowOf = (step) => sheet.querySelector(`.step[data-step="${CSS.escape(step)}"]`);
  const openFields = "[name^=answer-]:is(:read-write, [type=radio]:enabled)";
  const fieldsOf = (step) => [...(rowOf(step)?.querySelectorAll(openFields) ?? [])];
  const stepsOf = (mark) => mark.dataset.steps.split(" ").filter((step) => fieldsOf(step).length > 0);
  const marksIn = (figure) => [...figure.querySelectorAll("[data-steps]")].filter((mark) => stepsOf(mark).length > 0);
  const isAnswered = (step) => fieldsOf(step).some((field) => (field.type === "radio" ? field.checked : field.value));

  function centreOf(mark) {
    const box = mark.getBoundingClientRect();
    return { x: box.left + box.width / 2, y: box.top + box.height / 2 };
  }

  // Figures and rows are replaced as they are typed in and checked, so all that rests on them is found anew.
  function refresh() {
    for (const mark of sheet.querySelectorAll("[data-steps]")) {
      const steps = stepsOf(mark);
      mark.classList.toggle("typable", steps.length > 0);
      mark.classList.toggle("answered", steps.every(isAnswered));
      mark.classList.toggle("wrong", steps.some((step) => rowOf(step).matches(".bad:not(.draft)")));
      mark.classList.toggle("current", steps.includes(open?.step));
    }

    for (const drawing of sheet.querySelectorAll(".drawing:has(.typable):not(:has(.how))")) {
      drawing.append(Object.assign(document.createElement("p"), { className: "how", textContent: pad.dataset.how }));
    }

    const figure = open && document.getElementById(open.figure);
    const mark = figure?.querySelector(".current");
    pad.hidden = !mark;
    if (!mark) return;
    if (pad.parentElement !== figure.parentElement) figure.after(pad);
    const [frame, { x, y }] = [figure.parentElement.getBoundingClientRect(), centreOf(mark)];
    pad.style.left = `${Math.max(0, Math.min(x - frame.left - pad.offsetWidth / 2, frame.width - pad.offsetWidth))}px`;
    pad.style.top = `${Math.max(y - frame.top, 0) + clearance}px`;
    const note = (selector) => rowOf(open.step).querySelector(`.step:not(.draft) ${selector}`)?.textContent;
    const said = note(".unsent") ?? note(".feedback > :first-child") ?? note(".verdict") ?? "";
    if (verdict.textContent !== said) verdict.textContent = said;
  }

  function show(figure, step) {
    const [row, fields] = [rowOf(step), fieldsOf(step)];
    const isChoice = fields[0].type === "radio";
    open = { figure, step };
    const [words, unit] = [row.querySelector(".step-label > span"), row.querySelector(".unit")?.textContent];
    label.replaceChildren(...words.cloneNode(true).childNodes, unit ? `, ${unit}` : "");
    const options = fields.map((field) => new Option(field.ariaLabel ?? field.parentElement.textContent, field.value));
    choice.replaceChildren(new Option("—", ""), ...options);
    [text.hidden, choice.hidden, pad.querySelector("[data-act=sign]").hidden] = [isChoice, !isChoice, isChoice];
    const field = isChoice ? choice : text;
    field.value = (isChoice ? fields.find((one) => one.checked) : fields[0])?.value ?? "";
    refresh();
    field.focus({ preventScroll: true });
  }

  function pass(value) {
    const fields = fieldsOf(open.step);
    const field = fields.find((one) => one.type !== "radio" || one.value === value);
    if (!field) return;
    if (field.type === "radio") field.checked = true;
    else field.value = value;
    field.closest("details")?.setAttribute("open", "");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function close() {
    open = null;
    refresh();
  }

  // A choice can bring new rows, such as an extremum's, so the next step is looked for after the check.
  function checkAndMoveOn() {
    const { figure, step } = open;
    if (isAnswered(step)) rowOf(step).querySelector("button[value^=check]").click();
    enqueue(() => {
      if (open?.step !== step || rowOf(step)?.matches(".bad")) return;
      const marked = marksIn(document.getElementById(figure)).flatMap(stepsOf);
      const order = [...sheet.querySelectorAll(".step")].map((row) => row.dataset.step);
      const next = order.slice(order.indexOf(step) + 1).find((later) => marked.includes(later));
      if (next) show(figure, next);
      else close();
    });
  }

  const actions = {
    sign() {
      text.value = /^\s*[-−]/.test(text.value) ? text.value.replace(/^\s*[-−]/, "") : `-${text.value}`;
      pass(text.value);
    },
    next: checkAndMoveOn,
    close,
  };

  // A finger is wider than a mark, so a tap goes to the nearest one.
  sheet.addEventListener("click", (event) => {
    const figure = event.target.closest("svg")?.closest("[id^=figure-]");
    if (!figure) return;
    const away = (mark) => Math.hypot(centreOf(mark).x - event.clientX, centreOf(mark).y - event.clientY);
    const [mark] = marksIn(figure).sort((a, b) => away(a) - away(b));
    if (!mark || away(mark) > reach) return close();
    show(figure.id, stepsOf(mark).find((step) => !isAnswered(step)) ?? stepsOf(mark)[0]);
  });

  pad.addEventListener("input", (event) => {
    event.stopPropagation();
    pass(event.target.value);
  });

  pad.addEventListener("keydown", (event) => {
    const act = { Enter: checkAndMoveOn, Escape: close }[event.key];
    if (!act || event.isComposing || event.target.matches("button")) return;
    event.preventDefault();
    act();
  });

  // The buttons leave the focus in the field, or a phone's keyboard would close.
  pad.addEventListener("mousedown", (event) => event.target.matches("button") && event.preventDefault());
  pad.addEventListener("click", (event) => actions[event.target.dataset.act]?.());
  sheet.addEventListener("focusin", (event) => open && event.target.closest(".step") && close());
  new MutationObserver(refresh).observe(sheet, { childList: true, subtree: true });
  refresh();
})();
