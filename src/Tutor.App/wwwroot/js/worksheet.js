// Checks a step in place, and redraws figures as the student types. It stands on drafts.js.
// The server renders everything: this only posts the form and swaps elements by id. The page works without it.
"use strict";

const drawDelay = 200;
let queue = Promise.resolve();
let drawTimer;
let drawings = 0;

// A figure's stamp changes with the values that it is drawn from, so the server draws only those that would differ.
const figures = () => [...form.querySelectorAll("[data-stamp]")];
const heldFigures = () => figures().map((figure) => `${figure.id.split("-")[1]}:${figure.dataset.stamp}`).join(" ");

function hasStaleFigure() {
  const due = document.getElementById("status").dataset.figures.split(" ");
  return figures().some((figure) => !due.includes(figure.dataset.stamp));
}

function post(action) {
  const data = new FormData(form);
  const body = new URLSearchParams({ do: action });
  for (const name of ["__RequestVerificationToken", "seen", "layout"]) body.set(name, data.get(name));
  if (action === "draw") body.set("drawn", heldFigures());
  const kept = form.querySelector(`.unsaved [value="${CSS.escape(action)}"]`)?.closest(".step");
  if (kept) body.set(`was-${answerIn(kept).name}`, storedIn(answerIn(kept).name));
  for (const [name, typed, was] of drafts()) {
    body.set(name, typed);
    body.set(`was-${name}`, was);
    if (action !== "draw") sent.set(name, typed);
  }

  const headers = { Accept: "text/html, application/json" };
  return fetch(location.pathname, { method: "POST", body, headers, keepalive: document.hidden });
}

// The field that is being typed in stays in the page, or a phone's keyboard would close.
function swap(html, typing) {
  const parts = document.createElement("template");
  parts.innerHTML = html;
  for (const part of [...parts.content.children]) {
    const old = document.getElementById(part.id);
    const was = typing && part.matches(".step") && part.querySelector(`[name="${CSS.escape(`was-${typing.name}`)}"]`);
    if (was) {
      named(was.name)[0].value = was.value;
      // A half-typed answer is often unreadable, which is told once the field is left.
      if (!part.matches(".plain")) continue;

      old.className = part.className;
      old.querySelector(".step-verdict").replaceWith(part.querySelector(".step-verdict"));
    } else {
      old?.replaceWith(part);
    }
  }
}

// Swaps rows without losing what is typed or unfolded, where the caret is, or the place on the screen.
function update(html, rowId, isTyping) {
  const [typed, focused] = [drafts(), document.activeElement];
  const caret = [focused.selectionStart, focused.selectionEnd];
  const unfolded = [...form.querySelectorAll("details[id][open]")].map((fold) => fold.id);
  const focusedRow = focused.closest(".step")?.id ?? rowId;
  const top = () => document.getElementById(focusedRow)?.getBoundingClientRect().top ?? 0;
  const before = top();
  swap(html, isTyping && focused.type === "text" ? focused : null);
  restore(typed);
  for (const id of unfolded) document.getElementById(id)?.setAttribute("open", "");
  scrollBy(0, top() - before);
  if (!focused.isConnected) {
    const row = document.getElementById(focusedRow);
    const verb = focused.matches("button") && focused.value.split(":")[0];
    const button = verb ? row?.querySelector(`button[value^="${verb}"]`) : null;
    const field = button ?? answerIn(row) ?? form.querySelector(".step[data-verdict=blank] [name^=answer-]");
    field?.focus({ preventScroll: true });
    if (field?.type === "text" && typeof caret[0] === "number") field.setSelectionRange(...caret);
  }

  remember();
  form.dispatchEvent(new Event("rows-swapped"));
}

function complain(rowId, words, offersReload) {
  const notice = Object.assign(document.createElement("p"), { className: "notice bad unsent", role: "alert" });
  const link = Object.assign(document.createElement("a"), { href: location.pathname, textContent: offersReload });
  notice.append(`${words} `, offersReload ? link : "");
  (document.getElementById(rowId)?.querySelector(".step-notes") ?? form.querySelector(".finish")).prepend(notice);
  notice.scrollIntoView({ block: "nearest" });
}

function show(text, action, rowId, isTyping) {
  update(text, rowId, isTyping);
  const row = document.getElementById(rowId);
  const said = row?.querySelector(action.startsWith("hint") ? ".hints li:last-child" : ".feedback");
  const verdict = said ?? document.getElementById(`${rowId}-verdict`);
  document.getElementById("announcement").textContent = isTyping ? "" : verdict?.textContent ?? "";
}

async function act(action, rowId, isTyping = false) {
  form.querySelector(".unsent")?.remove();
  const waiting = [form, document.getElementById(rowId)].filter(Boolean);
  for (const part of waiting) part.ariaBusy = "true";
  const drawingsBefore = drawings;
  const response = await post(action).catch(() => null);
  const text = await response?.text().catch(() => null);
  for (const part of waiting) part.ariaBusy = null;
  const error = text && response.headers.get("Content-Type")?.includes("json") ? JSON.parse(text).error : null;
  if (text && (response.ok || response.headers.has("Tutor-Moved"))) {
    show(text, action, rowId, isTyping);

    // A figure may rest on steps outside its section, or have been replaced by one older than the last redraw.
    if (hasStaleFigure() || drawings !== drawingsBefore) draw();
    if (!response.ok) form.querySelector(".unsaved")?.scrollIntoView({ block: "center" });
  } else if (response?.status === 401 || (response?.status === 409 && !error)) {
    complain(rowId, form.dataset.signedOut, form.dataset.reload);
  } else {
    complain(rowId, error ?? form.dataset.offline, response?.status === 409 && form.dataset.refresh);
  }
}

// One at a time, so that each request carries the revision that the last one left.
const enqueue = (work) => (queue = queue.then(work, work));

// On a small screen the reply may lie under the status bar. Where both do not fit, the field is kept in view.
function revealReply(rowId) {
  const row = document.getElementById(rowId);
  const hasMovedOn = (document.activeElement.closest(".step") ?? row) !== row;
  if (!row || hasMovedOn || row.querySelector(".unsent, .unsaved")) return;

  (row.querySelector(".feedback") ?? row.querySelector(".step-verdict")).scrollIntoView({ block: "nearest" });
  if (answerIn(row)?.getBoundingClientRect().top < 0) answerIn(row).scrollIntoView({ block: "nearest" });
}

async function checkAndMoveOn(row) {
  await act(`check:${row.dataset.step}`, row.id);
  revealReply(row.id);
  const checked = document.getElementById(row.id);
  const hasNothingToRead = checked?.matches(".good, .plain") && !checked.querySelector(".feedback, .unsent, .unsaved");
  if (hasNothingToRead && checked.contains(document.activeElement)) {
    const rows = [...form.querySelectorAll(".step:not(details:not([open]) *)")];
    answerIn(rows.slice(rows.indexOf(checked) + 1).find((later) => !later.matches(".good")))?.focus();
  }
}

async function draw() {
  const turn = ++drawings;
  const response = await post("draw").catch(() => null);
  const html = response?.ok ? await response.text() : "";
  if (turn === drawings) swap(html);
}

form.classList.add("scripted");

form.addEventListener("submit", (event) => {
  const button = event.submitter;
  if (button && !("leaves" in button.dataset)) {
    event.preventDefault();
    enqueue(async () => {
      const rowId = button.closest(".step")?.id;
      await act(button.value, rowId);
      if (button.value.startsWith("check:")) revealReply(rowId);
    });
  }
});

form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.isComposing && event.target.matches("[name^=answer-]")) {
    event.preventDefault();
    const row = event.target.closest(".step");
    enqueue(() => checkAndMoveOn(row));
  }
});

form.addEventListener("input", (event) => {
  if (event.target.closest(".drawn")) {
    clearTimeout(drawTimer);
    drawTimer = setTimeout(draw, drawDelay);
  }
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  link?.closest("[popover]")?.hidePopover();
  const row = link?.hash.startsWith("#step-") ? document.querySelector(link.hash) : null;
  if (row) {
    event.preventDefault();
    row.closest("details")?.setAttribute("open", "");
    row.scrollIntoView({ block: "center" });
    answerIn(row)?.focus({ preventScroll: true });
  }
});

if (form.querySelector(".drawn .draft")) draw();
