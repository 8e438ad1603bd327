// Saves the task builder's form as it is typed, and shows what the server makes of it. The page works without this.
"use strict";

const form = document.getElementById("editor");
const report = document.getElementById("editor-status");
const pause = 450;
const mostPictureBytes = 180_000;
const longestSide = 1400;

let edits = form.dataset.unsaved === "yes" ? 1 : 0;
let savedEdits = 0;
let timer;
let saving = null;
let isLeaving = false;
let hasFailed = false;
let lastField = null;

// The part of the page whose change adds or removes fields, so that the whole page must be loaded again.
let reloadAt = null;

function show(page) {
  form.elements.basis.value = page.querySelector("[name=basis]").value;
  for (const part of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id);
    if (fresh && part !== document.activeElement) part.innerHTML = fresh.innerHTML;
  }
  for (const field of form.querySelectorAll("input[id]")) {
    field.ariaInvalid = page.getElementById(field.id)?.ariaInvalid ?? null;
  }
}

async function send() {
  const [sent, body] = [edits, new FormData(form)];
  body.set("do", "live");
  try {
    const answer = await fetch(form.getAttribute("action"), { method: "POST", body });
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    const problem = page.querySelector("[role=alert]")?.textContent;
    // Another tab's form came back, or the files were edited as text: only the whole page can show that.
    const { replaced, unsaved } = page.getElementById("editor").dataset;
    if (replaced === "yes") return leave(() => location.assign(form.getAttribute("action")));
    if (reloadAt === null) show(page);
    else form.elements.basis.value = page.querySelector("[name=basis]").value;
    if (unsaved === "no") savedEdits = sent;
    report.textContent = problem ?? (sent === edits ? report.dataset.saved : report.dataset.changed);
    hasFailed = false;
  } catch {
    hasFailed = true;
    report.textContent = report.dataset.failed;
  }
}

function leave(go) {
  isLeaving = true;
  go();
}

async function save() {
  clearTimeout(timer);
  while (saving) await saving;
  if (isLeaving || (edits === savedEdits && reloadAt === null)) return;
  if (reloadAt !== null) {
    const button = form.querySelector("button");
    button.value = `save:${reloadAt}`;
    return form.requestSubmit(button);
  }
  saving = send().finally(() => (saving = null));
}

function noteEdit(delay) {
  edits++;
  report.textContent = report.dataset.changed;
  clearTimeout(timer);
  if (delay !== null) timer = setTimeout(save, delay);
}

// A photo or a scan is far larger than a page needs. Redrawing it also turns it upright.
async function scaledDown(file) {
  if (file.size <= mostPictureBytes || !/^image\/(png|jpeg)$/.test(file.type)) return file;
  try {
    const image = await createImageBitmap(file);
    let smallest = file;
    for (let side = longestSide; side >= longestSide / 2 && smallest.size > mostPictureBytes; side -= 200) {
      const scale = Math.min(1, side / Math.max(image.width, image.height));
      const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
      const pen = canvas.getContext("2d");
      [pen.fillStyle, pen.imageSmoothingQuality] = ["white", "high"];
      pen.fillRect(0, 0, canvas.width, canvas.height);
      pen.drawImage(image, 0, 0, canvas.width, canvas.height);
      const blob = await canvas.convertToBlob({ type: "image/jpeg", quality: 0.8 });
      if (blob.size < smallest.size) smallest = new File([blob], file.name, { type: blob.type });
    }
    return smallest;
  } catch {
    return file;
  }
}

async function scaleDownAll(input) {
  const chosen = new DataTransfer();
  for (const file of input.files) chosen.items.add(await scaledDown(file));
  input.files = chosen.files;
}

if (report) {
  // Tab stops wider than any cell keep the headings over their columns.
  for (const table of form.querySelectorAll("textarea[data-reloads]")) {
    const cells = (table.value || table.placeholder).split(/[\t\n]/);
    table.style.tabSize = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0) + 2;
  }

  form.addEventListener("input", ({ target, inputType }) => {
    if (target.type === "file") return;
    reloadAt = target.dataset.reloads ?? reloadAt;
    // A table that is being typed is read when its field is left.
    const isBeingTyped = target.matches("textarea[data-reloads]") && inputType !== "insertFromPaste";
    noteEdit(isBeingTyped ? null : reloadAt === null ? pause : 0);
  });

  form.addEventListener("change", async ({ target }) => {
    if (!target.dataset.reloads) return;
    if (target.type === "file") await scaleDownAll(target);
    reloadAt = target.dataset.reloads;
    noteEdit(pause);
  });

  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input:not([type=file])")) return;
    event.preventDefault();
    noteEdit(0);
  });

  form.addEventListener("focusin", ({ target }) => {
    if (target.matches("input:not([type]), textarea")) lastField = target;
  });

  const signs = form.querySelector(".signs");
  signs.hidden = false;
  signs.addEventListener("mousedown", (event) => event.preventDefault());
  signs.addEventListener("click", ({ target }) => {
    if (!lastField || !target.matches("button")) return;
    lastField.focus();
    lastField.setRangeText(target.textContent, lastField.selectionStart, lastField.selectionEnd, "end");
    lastField.dispatchEvent(new Event("input", { bubbles: true }));
  });

  form.addEventListener("submit", async (event) => {
    const { name, value, dataset } = event.submitter;
    if (dataset.confirm && !confirm(dataset.confirm)) return event.preventDefault();
    clearTimeout(timer);
    isLeaving = true;
    if (/^(check|publish)/.test(value)) report.textContent = report.dataset.checking;
    if (!saving && !hasFailed) return;

    // A save on its way changes the stamp that this one must carry. After a failed one, leaving would lose the typing.
    event.preventDefault();
    await (saving ?? send());
    isLeaving = !hasFailed;
    if (hasFailed) return;
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    form.submit();
  });

  addEventListener("pageshow", (event) => event.persisted && location.reload());
  addEventListener("beforeunload", (event) => {
    if (!isLeaving && edits !== savedEdits) {
      save();
      event.preventDefault();
    }
  });
}
