// Conveniences on the teacher's pages and on printouts. Every page works without them.
"use strict";

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());

  // What is typed into the button's form is not on the page until the form is sent.
  button.form?.addEventListener("input", () => { button.disabled = true; });
}

// A browser may know its zone by an old name, such as Europe/Kiev for Europe/Kyiv.
function isSameZone(one, other) {
  try {
    if (window.Temporal) return new Temporal.ZonedDateTime(0n, one).equals(new Temporal.ZonedDateTime(0n, other));
    return Intl.DateTimeFormat("en", { timeZone: one }).resolvedOptions().timeZone === other;
  } catch {
    return false;
  }
}

for (const select of document.querySelectorAll("select[data-browser-zone=yes]")) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const names = [...select.options].map((option) => option.value);
  select.value = names.includes(zone) ? zone : (names.find((name) => isSameZone(name, zone)) ?? select.value);
}

// The task chooser narrows as the teacher types. The server does the matching, as it does for the Search button.
for (const box of document.querySelectorAll("input[data-matches]")) {
  box.addEventListener("keydown", (event) => { if (event.key === "Enter") event.preventDefault(); });
  box.addEventListener("input", async () => {
    const query = (box.form.elements.searched.value = box.value);
    const response = await fetch(`${box.dataset.matches}&query=${encodeURIComponent(query)}`, { headers: { Accept: "application/json" } });
    const found = response.ok ? await response.json() : null;
    if (found === null || query !== box.value) return;

    for (const task of document.querySelectorAll(".chooser input")) task.parentElement.hidden = !task.checked && !found.includes(task.value);
    for (const part of document.querySelectorAll(".chooser details, .chooser section")) {
      part.hidden = !part.querySelector("label:not([hidden])");
      part.open = query.trim() !== "" || part.querySelector(":checked") !== null;
    }
    document.getElementById("no-match").hidden = found.length > 0;
  });
}

// A link or the Back button must not take unsaved remarks or answers with it unasked.
for (const form of document.querySelectorAll("form[data-guards-typing]")) {
  let isTyped = false;
  form.addEventListener("input", () => { isTyped = true; });
  form.addEventListener("submit", () => { isTyped = false; });
  addEventListener("beforeunload", (event) => { if (isTyped) event.preventDefault(); });
}

// Enter would issue the assignment while its tasks are still being adapted.
for (const field of document.querySelectorAll(".adaptation input")) {
  field.addEventListener("keydown", (event) => { if (event.key === "Enter") event.preventDefault(); });
}
