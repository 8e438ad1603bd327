// Keeps a worksheet's unchecked answers through a reload and through a swap of rows.
// Each remembers what its field held when it was typed, so it never lands on an answer that came later.
"use strict";

const form = document.getElementById("sheet");
const draftsKey = `drafts:${location.pathname}`;

// By field name: what was typed over an answer that has changed since, and what this tab sent last.
const setAside = new Map();
const sent = new Map();

const named = (name) => [...form.querySelectorAll(`[name="${CSS.escape(name)}"]`)];
const storedIn = (name) => named(`was-${name}`)[0]?.value;
const answerIn = (row) =>
  row?.querySelector(":is([name^=answer-]:not([type=radio]), [name^=answer-]:checked)")
  ?? row?.querySelector("[name^=answer-]");

// The answers that differ from what the server holds: [field name, typed, what the field held].
function drafts() {
  const data = new FormData(form);
  return [...data]
    .filter(([name, typed]) => data.has(`was-${name}`) && typed !== data.get(`was-${name}`))
    .map(([name, typed]) => [name, typed, data.get(`was-${name}`)]);
}

function showSetAside(name, typed) {
  const row = named(name)[0]?.closest(".step");
  if (!row || row.querySelector(".unsaved")) return;

  const chosen = named(name).find((field) => field.type === "radio" && field.value === typed);
  const spelt = chosen?.parentElement.textContent.trim() ?? (typed || "—");
  const note = Object.assign(document.createElement("p"), { className: "notice warn unsaved", role: "status" });
  const button = Object.assign(document.createElement("button"), { className: "link", name: "do" });
  button.value = `keep:${row.dataset.step}:${typed}`;
  button.textContent = form.dataset.replace;
  note.append(form.dataset.unsaved.replace("{0}", () => spelt), " ", button);
  row.querySelector(".step-notes").prepend(note);
  row.closest("details")?.setAttribute("open", "");
}

function restore(typed) {
  for (const [name, value, was] of typed) {
    const stored = storedIn(name);
    if (stored === undefined || stored === value) continue;

    if (stored !== "" && stored !== was && stored !== sent.get(name)) {
      setAside.set(name, value);
      continue;
    }

    for (const field of named(name)) {
      if (field.type === "radio") field.checked = field.value === value;
      else if (field.value !== value) field.value = value;
      field.closest("details")?.setAttribute("open", "");
    }
  }

  for (const [name, value] of setAside) {
    if (storedIn(name) === undefined || storedIn(name) === value) setAside.delete(name);
    else showSetAside(name, value);
  }
}

function remember() {
  const typed = drafts();
  for (const row of form.querySelectorAll(".step")) {
    row.classList.toggle("draft", typed.some(([name]) => name === answerIn(row)?.name));
  }

  try {
    const aside = [...setAside].map(([name, value]) => [name, value, null]);
    sessionStorage.setItem(draftsKey, JSON.stringify([...aside, ...typed]));
  } catch {
    // Storage is switched off; the answers are still in their fields.
  }
}

form.addEventListener("input", (event) => {
  if (setAside.delete(event.target.name)) event.target.closest(".step").querySelector(".unsaved")?.remove();
  remember();
});

try {
  restore(JSON.parse(sessionStorage.getItem(draftsKey)) ?? []);
} catch {
  // As above.
}

remember();
