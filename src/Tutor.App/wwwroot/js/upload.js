// Sends the chosen files one by one, so that a request's size limits each file and not all of them together.
const form = document.getElementById("upload");
const refusalsKey = `refused:${location.pathname}`;

// Returns why the file was not taken, or nothing.
async function send(file) {
  if (file.size > Number(form.dataset.mostBytes)) return `${file.name}: ${form.dataset.tooLarge}`;

  const body = new FormData(form);
  body.set("uploads", file);
  const headers = { Accept: "application/json" };
  const response = await fetch(form.action, { method: "POST", body, headers }).catch(() => null);
  if (response?.status === 204) return null;

  return (await response?.json().catch(() => null))?.error ?? `${file.name}: ${form.dataset.unsent}`;
}

form?.addEventListener("submit", async (event) => {
  event.preventDefault();
  form.querySelector("button").disabled = true;
  const [files, refusals] = [[...form.elements.uploads.files], []];
  for (const [place, file] of files.entries()) {
    form.querySelector("[role=status]").textContent = `${form.dataset.sending}: ${place + 1} / ${files.length}`;
    refusals.push(await send(file));
  }

  if (refusals.some(Boolean) && refusals.includes(null)) refusals.push(form.dataset.others);
  const textContent = refusals.filter(Boolean).join("\n");
  try {
    sessionStorage.setItem(refusalsKey, textContent);
  } catch {
    // A frame of another site may have no storage, and a reload would then lose the reasons.
    form.querySelector("button").disabled = false;
    form.querySelector("[role=status]").textContent = "";
    if (textContent) return tell(textContent);
  }
  location.replace(location.pathname);
});

function tell(textContent) {
  const notice = Object.assign(document.createElement("p"), { className: "notice bad", role: "alert", textContent });
  document.querySelector("main").prepend(notice);
}

try {
  const kept = sessionStorage.getItem(refusalsKey);
  sessionStorage.removeItem(refusalsKey);
  if (kept) tell(kept);
} catch {
  // As above.
}
