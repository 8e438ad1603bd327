// Shows a line of working typeset as it is typed, and gives its field room. It stands on worksheet.js.
"use strict";

const typesetDelay = 250;
const shortField = 16;
const plainNumber = /^[-−+\d\s.,]*$/;
let typesetTimer;

async function typeset(row, field) {
  const typed = field.value;
  const token = named("__RequestVerificationToken")[0].value;
  const body = new URLSearchParams({ do: `typeset:${row.dataset.step}:${typed}`, __RequestVerificationToken: token });
  const headers = { Accept: "text/html, application/json" };
  const response = await fetch(location.pathname, { method: "POST", body, headers }).catch(() => null);
  const html = response?.ok && !response.redirected ? await response.text().catch(() => "") : "";
  if (named(field.name)[0]?.value === typed) swap(html);
}

// Until the server answers, a line that is left from older text is dimmed.
function follow(field) {
  const row = field.closest(".step");
  const line = row?.querySelector(".typeset");
  if (!line) return null;

  if (field.value.length > shortField) row.classList.add("wide");
  if (plainNumber.test(field.value)) line.replaceChildren();
  line.classList.add("behind");
  return plainNumber.test(field.value) ? null : () => typeset(row, field);
}

// After a reload or a swap of rows, unchecked answers are put back with no event.
function typesetDrafts() {
  for (const [name] of drafts()) follow(named(name)[0])?.();
}

form.addEventListener("input", (event) => {
  clearTimeout(typesetTimer);
  const request = follow(event.target);
  if (request) typesetTimer = setTimeout(request, typesetDelay);
});

form.addEventListener("rows-swapped", typesetDrafts);
typesetDrafts();
