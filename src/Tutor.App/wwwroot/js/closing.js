// Counts down to the closing, and in a test saves each answer as it is typed. It stands on worksheet.js.
"use strict";

const saveDelay = 700;
const lastSeconds = 5;
const warnSeconds = 300;
let saveTimer;
let unsavedRow;
let shownClock;
let closesAt = Infinity;

const secondsLeft = () => (closesAt - Date.now()) / 1000;

function saveNow(isTyping) {
  clearTimeout(saveTimer);
  const row = unsavedRow;
  unsavedRow = null;
  if (row) enqueue(() => act(`check:${row.step}`, row.id, isTyping));
}

function tick() {
  // The server's count is taken anew from every answer that it sends, so this computer's clock may be wrong.
  const clock = document.getElementById("time-left");
  if (clock && clock !== shownClock) closesAt = Date.now() + clock.dataset.seconds * 1000;
  shownClock = clock;
  if (!clock) return;

  const left = Math.max(0, Math.ceil(secondsLeft()));
  const [hours, minutes, seconds] = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
  const padded = (number) => String(number).padStart(2, "0");
  clock.textContent = `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds)}`;
  clock.classList.toggle("soon", left <= warnSeconds);
  if (left === 0 && !form.querySelector(".unsent")) complain(null, form.dataset.timeUp);
}

// In a test saving costs nothing.
if (form.dataset.saves === "yes") {
  const note = (event) => {
    const row = event.target.closest(".step");
    if (unsavedRow && unsavedRow.id !== row?.id) saveNow(false);
    unsavedRow = row && { id: row.id, step: row.dataset.step };
  };

  form.addEventListener("input", (event) => {
    note(event);
    clearTimeout(saveTimer);
    saveTimer = setTimeout(() => saveNow(true), secondsLeft() < lastSeconds ? 0 : saveDelay);
  });
  form.addEventListener("change", (event) => {
    note(event);
    saveNow(false);
  });
  document.addEventListener("visibilitychange", () => saveNow(true));
  addEventListener("online", () => enqueue(() => act("all")));
  if (drafts().length > 0) enqueue(() => act("all"));
}

tick();
setInterval(tick, 250);
