// Conveniences of the task editor, which works without them.
"use strict";

const editor = document.getElementById("editor");
const report = document.getElementById("editor-status");
let isUnsaved = editor.dataset.unsaved === "yes";

function numberLines(field) {
  const count = field.value.split("\n").length;
  const lines = field.previousElementSibling;
  if (count !== lines.children.length) lines.replaceChildren(...Array.from({ length: count }, () => document.createElement("span")));
  field.rows = count + 1;
}

const keyOf = (field) => `${editor.getAttribute("action")} ${field.name}`;
const basisOf = (field) => field.closest("details").querySelector("input[type=hidden]");

// What is typed stays in the tab until the server has it, so it outlives a reload, a lost connection and the end of a session.
function keep(field, isSent) {
  sessionStorage.setItem(keyOf(field), JSON.stringify({ text: field.value, basis: basisOf(field).value, isSent }));
}

function restore(field) {
  const kept = JSON.parse(sessionStorage.getItem(keyOf(field)));
  if (kept !== null && kept.text !== field.value) {
    // With its old basis, so that the server notices if the file has changed meanwhile.
    [field.value, basisOf(field).value, isUnsaved] = [kept.text, kept.basis, true];
    report.textContent = report.dataset.restored;
    numberLines(field);
  } else if (editor.dataset.unsaved === "no") {
    sessionStorage.removeItem(keyOf(field));
  }
}

// The server has stored what was sent, and may since have replaced the file as it was asked to. What was typed during a check stays.
if (editor.dataset.saved === "yes") {
  for (const [key, kept] of Object.entries(sessionStorage)) {
    if (key.startsWith(`${editor.getAttribute("action")} `) && JSON.parse(kept).isSent) sessionStorage.removeItem(key);
  }
}

const fields = [...editor.querySelectorAll("textarea")];
for (const field of fields) {
  restore(field);
  field.addEventListener("input", () => {
    isUnsaved = true;
    report.textContent = report.dataset.changed;
    numberLines(field);
    keep(field, false);
  });
}

editor.addEventListener("submit", (event) => {
  const button = event.submitter;
  if (button?.dataset.confirm && !confirm(button.dataset.confirm)) return event.preventDefault();
  if (/^(check|publish|preview)/.test(button?.value)) report.textContent = report.dataset.checking;
  isUnsaved = false;
  for (const field of fields) if (sessionStorage.getItem(keyOf(field)) !== null) keep(field, true);
});

addEventListener("beforeunload", (event) => {
  if (isUnsaved) event.preventDefault();
});

for (const link of editor.querySelectorAll("a[data-line]")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const field = document.querySelector(link.hash);
    const line = Number(link.dataset.line) - 1;
    const start = field.value.split("\n").slice(0, line).reduce((length, text) => length + text.length + 1, 0);
    const at = start + Number(link.dataset.column) - 1;
    field.closest("details").open = true;
    field.setSelectionRange(at, at);
    field.focus({ preventScroll: true });
    (field.previousElementSibling.children[line] ?? field).scrollIntoView({ block: "center" });
  });
}
