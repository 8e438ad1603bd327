// Checks a step in place, redraws figures as the student types, and keeps unchecked answers through a reload.
// The server renders everything: this only posts the form and swaps elements by id. The page works without it.
"use strict";

const form = document.getElementById("sheet");
const draftsKey = `drafts:${location.pathname}`;
const drawDelay = 200;
let queue = Promise.resolve();
let drawTimer;
let drawings = 0;

const named = (name) => [...form.querySelectorAll(`[name="${CSS.escape(name)}"]`)];
const answerIn = (row) => row?.querySelector(":is([name^=answer-]:not([type=radio]), [name^=answer-]:checked)") ?? row?.querySelector("[name^=answer-]");

// The answers that differ from what the server holds, by field name.
function drafts() {
  const data = new FormData(form);
  return [...data].filter(([name, typed]) => data.has(`was-${name}`) && typed !== data.get(`was-${name}`));
}

function restore(typed) {
  for (const [name, value] of typed) {
    for (const field of named(name).filter((one) => !one.readOnly && !one.disabled)) {
      if (field.type === "radio") field.checked = field.value === value;
      else field.value = value;
      field.closest("details")?.setAttribute("open", "");
    }
  }
}

function remember() {
  const typed = drafts();
  for (const row of form.querySelectorAll(".step")) row.classList.toggle("draft", typed.some(([name]) => name === answerIn(row)?.name));
  try {
    sessionStorage.setItem(draftsKey, JSON.stringify(typed));
  } catch {
    // Storage is switched off; the answers are still in their fields.
  }
}

function post(action) {
  const data = new FormData(form);
  const body = new URLSearchParams({ do: action });
  for (const name of ["__RequestVerificationToken", "seen", "layout"]) body.set(name, data.get(name));
  for (const [name, typed] of drafts()) {
    body.set(name, typed);
    body.set(`was-${name}`, data.get(`was-${name}`));
  }

  return fetch(location.pathname, { method: "POST", body, headers: { Accept: "text/html, application/json" } });
}

function swap(html) {
  const parts = document.createElement("template");
  parts.innerHTML = html;
  for (const part of [...parts.content.children]) document.getElementById(part.id)?.replaceWith(part);
}

// Swaps rows without losing what is typed or unfolded, where the caret is, or the place on the screen.
function update(html, rowId) {
  const [typed, focused] = [drafts(), document.activeElement];
  const caret = [focused.selectionStart, focused.selectionEnd];
  const unfolded = [...form.querySelectorAll("details[id][open]")].map((fold) => fold.id);
  const focusedRow = focused.closest(".step")?.id ?? rowId;
  const top = () => document.getElementById(focusedRow)?.getBoundingClientRect().top ?? 0;
  const before = top();
  swap(html);
  restore(typed);
  for (const id of unfolded) document.getElementById(id)?.setAttribute("open", "");
  scrollBy(0, top() - before);
  if (!focused.isConnected) {
    const row = document.getElementById(focusedRow);
    const button = focused.matches("button") ? row?.querySelector(`button[value^="${focused.value.split(":")[0]}"]`) : null;
    const field = button ?? answerIn(row) ?? form.querySelector(".step[data-verdict=blank] [name^=answer-]");
    field?.focus({ preventScroll: true });
    if (field?.type === "text" && typeof caret[0] === "number") field.setSelectionRange(...caret);
  }

  remember();
}

function complain(rowId, words, link) {
  const notice = Object.assign(document.createElement("p"), { className: "notice bad unsent", role: "alert", textContent: `${words} ` });
  if (link) notice.append(Object.assign(document.createElement("a"), { href: location.pathname, textContent: link }));
  (document.getElementById(rowId)?.querySelector(".step-notes") ?? form.querySelector(".finish")).prepend(notice);
  notice.scrollIntoView({ block: "nearest" });
}

async function act(action, rowId) {
  form.querySelector(".unsent")?.remove();
  const response = await post(action).catch(() => null);
  const text = await response?.text().catch(() => null);
  if (response?.ok && text) {
    update(text, rowId);
    // A figure may rest on steps outside its own section, which do not redraw it as they are typed.
    if (/^(check|all)/.test(action) && form.querySelector(".drawn") && !document.getElementById(rowId)?.closest(".drawn")) draw();
    const said = document.getElementById(rowId)?.querySelector(action.startsWith("hint") ? ".hints li:last-child" : ".feedback");
    document.getElementById("announcement").textContent = (said ?? document.getElementById(`${rowId}-verdict`))?.textContent ?? "";
  } else if (response?.status === 401 || response?.status === 409) {
    complain(rowId, form.dataset.signedOut, form.dataset.reload);
  } else {
    complain(rowId, text && response.headers.get("Content-Type")?.includes("json") ? JSON.parse(text).error : form.dataset.offline);
  }
}

// One at a time, so that each request carries the revision that the last one left.
const enqueue = (work) => (queue = queue.then(work, work));

async function checkAndMoveOn(row) {
  await act(`check:${row.dataset.step}`, row.id);
  const checked = document.getElementById(row.id);
  if (checked?.matches(".good, .plain") && checked.contains(document.activeElement) && !checked.querySelector(".feedback, .unsent")) {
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
    enqueue(() => act(button.value, button.closest(".step")?.id));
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
  remember();
  if (event.target.closest(".drawn")) {
    clearTimeout(drawTimer);
    drawTimer = setTimeout(draw, drawDelay);
  }
});

// In a test saving costs nothing, so an answer is saved as soon as it is left.
form.addEventListener("change", (event) => {
  const row = event.target.closest(".step");
  if (row && form.dataset.saves === "yes") enqueue(() => act(`check:${row.dataset.step}`, row.id));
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

try {
  restore(JSON.parse(sessionStorage.getItem(draftsKey)) ?? []);
} catch {
  // As above.
}

remember();
if (form.querySelector(".drawn .draft")) draw();
